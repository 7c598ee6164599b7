Standard Scenes by casetest begins here.

[Stretches of time, which begin and end on cue.]

A scene is a kind of value.
A scene can be recurring or non-recurring. A scene is usually non-recurring.
A scene has a text called description.

The Entire Game is a recurring scene.
The Entire Game begins when the story has not ended.
The Entire Game ends when the story has ended.

The scene being changed is a scene that varies.
The scene-monitoring is a truth state that varies.

When scene begins is a scene based rulebook.
When scene ends is a scene based rulebook.
Scene changing is a rulebook.

To decide whether (S - scene) is under way: intrinsic "scene-happening".
To decide whether (S - scene) has happened: intrinsic "scene-has-begun".
To decide whether (S - scene) has ended: intrinsic "scene-has-ended".

To decide whether (S - scene) has not happened:
	if S has happened, no;
	yes.

To decide whether (S - scene) has not ended:
	if S has ended, no;
	yes.

Definition: a scene is happening if it is under way.

To decide which time is the/-- time when (S - scene) began: intrinsic "time-scene-began".
To decide which time is the/-- time when (S - scene) ended: intrinsic "time-scene-ended".
To decide which time period is the/-- time since (S - scene) began: intrinsic "time-since-scene-began".
To decide which time period is the/-- time since (S - scene) ended: intrinsic "time-since-scene-ended".

To decide whether the scenes come to rest: intrinsic "change-scenes".

The scene change machinery rule is listed last in the scene changing rules.

This is the scene change machinery rule:
	unless the scenes come to rest, say ">--> The scenes keep starting and stopping each other.".

When scene begins (this is the scene description text rule):
	if the description of the scene being changed is not "":
		say "[description of the scene being changed][paragraph break]".

Standard Scenes ends here.

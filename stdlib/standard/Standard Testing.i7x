Standard Testing by casetest begins here.

[The commands for testing a story. The names of their actions are hyphenated so that no story's will clash with them.]

Section 1 - Test scripts

To start the script called (T - text): intrinsic "run-test".
To decide which object is the room for the script called (T - text): intrinsic "test-room".
To decide which list of objects is the props for the script called (T - text): intrinsic "test-holdings".
To decide which list of texts is the names of the test scripts: intrinsic "test-names".

Running-a-test is an action out of world and applying to one topic.
Understand "test [text]" as running-a-test.

Carry out running-a-test (this is the run a test script rule):
	let the name be "[the topic understood]" in lower case;
	if the name is not listed in the names of the test scripts:
		follow the list the test scripts rule;
		continue the action;
	let the place be the room for the script called the name;
	if the place is not nothing and the place is not the location:
		say "(first moving to [place])[line break]";
		move the player to the place, without printing a room description;
	repeat with the prop running through the props for the script called the name:
		if the holder of the prop is not the player:
			say "(first acquiring [the prop])[line break]";
			now the player carries the prop;
	say "(Testing.)";
	start the script called the name.

Listing-the-tests is an action out of world and applying to nothing.
Understand "test" as listing-the-tests.

The list the test scripts rule is listed in the carry out listing-the-tests rules.

This is the list the test scripts rule:
	if the names of the test scripts is empty:
		say ">--> No test scripts exist for this game.";
	otherwise:
		say ">--> The following tests are available:[line break]";
		repeat with the name running through the names of the test scripts:
			say "[']test [name]['][line break]".

Section 2 - Tracing

[The level of tracing for the next command. The commands that control tests are not traced themselves.]
The rule-tracing wish is a number that varies.

To decide whether the command controls a test:
	decide on whether or not tracing-rules or tracing-all-rules or untracing-rules or tracing-actions or running-a-test.

To list the scenes so far: intrinsic "show-scenes".

Tracing-rules is an action out of world and applying to nothing.
Understand "rules" or "rules on" as tracing-rules.

Carry out tracing-rules (this is the trace rules rule):
	now the rule-tracing wish is 1;
	say "Rules tracing now switched on. Type 'rules off' to switch it off again, or 'rules all' to include even rules which do not apply.".

Tracing-all-rules is an action out of world and applying to nothing.
Understand "rules all" as tracing-all-rules.

Carry out tracing-all-rules (this is the trace all rules rule):
	now the rule-tracing wish is 2;
	say "Rules tracing now switched to 'all'. Type 'rules off' to switch it off again.".

Untracing-rules is an action out of world and applying to nothing.
Understand "rules off" as untracing-rules.

Carry out untracing-rules (this is the stop tracing rules rule):
	now the rule-tracing wish is 0;
	say "Rules tracing now switched off. Type 'rules' to switch it on again.".

Tracing-actions is an action out of world and applying to nothing.
Understand "actions" or "actions on" as tracing-actions.

Carry out tracing-actions (this is the trace actions rule):
	now the action-tracing is true;
	say "Actions listing on.".

Untracing-actions is an action out of world and applying to nothing.
Understand "actions off" as untracing-actions.

[This is early enough that the command itself goes untraced.]
Setting action variables for untracing-actions (this is the stop tracing actions rule):
	now the action-tracing is false.

Carry out untracing-actions (this is the report that actions go untraced rule):
	say "Actions listing off.".

Tracing-scenes is an action out of world and applying to nothing.
Understand "scenes" or "scenes on" as tracing-scenes.

Carry out tracing-scenes (this is the trace scenes rule):
	now the scene-monitoring is true;
	list the scenes so far;
	say "(Scene monitoring now switched on. Type 'scenes off' to switch it off again.)".

Untracing-scenes is an action out of world and applying to nothing.
Understand "scenes off" as untracing-scenes.

Carry out untracing-scenes (this is the stop tracing scenes rule):
	now the scene-monitoring is false;
	say "(Scene monitoring now switched off. Type 'scenes' to switch it on again.)".

Section 3 - Inspecting

To show the state of (O - object): intrinsic "show-object".
To show the tree under (O - object): intrinsic "show-tree".
To show the story's relations: intrinsic "show-relations".
To show the responses in set (N - number): intrinsic "show-responses".
To decide which list of objects is the objects in scope for (P - object): intrinsic "scope".
To decide which number is the serial number of (O - object): intrinsic "object-number".

Showing-the-room is an action out of world and applying to nothing.
Understand "showme" as showing-the-room.

Carry out showing-the-room (this is the show the location rule):
	show the state of nothing.

Showing-an-object is an action out of world and applying to one visible thing.
Understand "showme [any object]" as showing-an-object.

Carry out showing-an-object (this is the show an object rule):
	show the state of the noun.

Showing-the-tree is an action out of world and applying to nothing.
Understand "showtree" as showing-the-tree.

Carry out showing-the-tree (this is the show the whole tree rule):
	show the tree under nothing.

Showing-a-branch is an action out of world and applying to one visible thing.
Understand "showtree [any object]" as showing-a-branch.

Carry out showing-a-branch (this is the show part of the tree rule):
	show the tree under the noun.

Showing-scope is an action out of world and applying to nothing.
Understand "scope" as showing-scope.

Carry out showing-scope (this is the show scope rule):
	list what is in scope for the player.

Showing-another-scope is an action out of world and applying to one visible thing.
Understand "scope [any person]" as showing-another-scope.

Carry out showing-another-scope (this is the show scope for someone rule):
	list what is in scope for the noun.

To list what is in scope for (P - object):
	let N be 0;
	repeat with the item running through the objects in scope for P:
		if the item is not a direction:
			increment N;
			say "[N]: [an item] ([serial number of the item])[line break]".

Showing-relations is an action out of world and applying to nothing.
Understand "relations" as showing-relations.

Carry out showing-relations (this is the show relations rule):
	show the story's relations.

Showing-response-sets is an action out of world and applying to nothing.
Understand "responses" as showing-response-sets.

Carry out showing-response-sets (this is the show the sets of responses rule):
	show the responses in set -1.

Showing-all-responses is an action out of world and applying to nothing.
Understand "responses all" as showing-all-responses.

Carry out showing-all-responses (this is the show all responses rule):
	show the responses in set 0.

Showing-some-responses is an action out of world and applying to one number.
Understand "responses [number]" as showing-some-responses.

Carry out showing-some-responses (this is the show a set of responses rule):
	show the responses in set the number understood.

Section 4 - Cheating

To decide whether (O - object) may be whisked to (P - object):
	if O is attached to a whole:
		say "[bracket]Can't move [printed name of O]: it's part of [the holder of O].[close bracket][line break]";
		no;
	if O is P or O encloses P:
		say "[bracket]Can't move [printed name of O]: it would contain itself.[close bracket][line break]";
		no;
	yes.

Purloining-a-thing is an action out of world and applying to one visible thing.
Understand "purloin [any thing]" as purloining-a-thing.

Carry out purloining-a-thing (this is the purloin rule):
	unless the noun may be whisked to the player, continue the action;
	surreptitiously move the noun to the player;
	now the noun is handled;
	say "[bracket]Purloined.[close bracket][line break]".

Abstracting-it-to is an action out of world and applying to two visible things.
Understand "abstract [any thing] to [any object]" as abstracting-it-to.

Carry out abstracting-it-to (this is the abstract rule):
	unless the noun may be whisked to the second noun, continue the action;
	surreptitiously move the noun to the second noun;
	say "[bracket]Abstracted.[close bracket][line break]".

Banishing-a-thing is an action out of world and applying to one visible thing.
Understand "banish [any thing]" as banishing-a-thing.

Carry out banishing-a-thing (this is the banish rule):
	remove the noun from play;
	say "[bracket]Banished.[close bracket][line break]".

Going-near is an action out of world and applying to one visible thing.
Understand "gonear [any object]" as going-near.

Carry out going-near (this is the go near rule):
	move the player to the location of the noun.

Fixing-chance is an action out of world and applying to nothing.
Understand "random" as fixing-chance.

Carry out fixing-chance (this is the fix the random numbers rule):
	seed the random-number generator with -100;
	say "[bracket]Random number generator now predictable.[close bracket][line break]".

[A story that gives one of these verbs a meaning takes it over, and leaves the form with the exclamation mark.]
Understand the command "!abstract" as "abstract".
Understand the command "!actions" as "actions".
Understand the command "!banish" as "banish".
Understand the command "!gonear" as "gonear".
Understand the command "!purloin" as "purloin".
Understand the command "!random" as "random".
Understand the command "!relations" as "relations".
Understand the command "!responses" as "responses".
Understand the command "!rules" as "rules".
Understand the command "!scenes" as "scenes".
Understand the command "!scope" as "scope".
Understand the command "!showme" as "showme".
Understand the command "!showtree" as "showtree".
Understand the command "!test" as "test".

Standard Testing ends here.

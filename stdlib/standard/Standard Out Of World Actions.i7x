Standard Out Of World Actions by casetest begins here.

[Commands to the program rather than to anyone in the story. What follows a rule's last "continue the action" is
a response that stories may name, but which is given elsewhere or tells of a failure that cannot happen here.]

Section 1 - Leaving, saving and starting again

[The one saved game is kept in memory, and lasts as long as the play.]
To stop the program: intrinsic "quit-story".
To start the story again: intrinsic "restart-story".
To keep a saved game: intrinsic "save-game".
To decide whether the saved game comes back: intrinsic "restore-game".

This is the immediately quit rule: stop the program.

This is the immediately restart the VM rule: start the story again.

This is the immediately restore saved game rule: follow the restore the game rule.

Quitting the game is an action out of world and applying to nothing.

Carry out quitting the game (this is the quit the game rule):
	say "Really quit? " (A);
	if the player consents, stop the program.

Saving the game is an action out of world and applying to nothing.

Carry out saving the game (this is the save the game rule):
	keep a saved game;
	say "Saved." (B);
	continue the action;
	say "The game cannot be saved." (A).

Restoring the game is an action out of world and applying to nothing.

The restore the game rule is listed in the carry out restoring the game rules.

This is the restore the game rule:
	if the saved game comes back:
		say "Restored." (B);
	otherwise:
		say "There is no saved game." (A).

Restarting the game is an action out of world and applying to nothing.

Carry out restarting the game (this is the restart the game rule):
	say "Really start again? " (A);
	if the player consents, start the story again;
	continue the action;
	say "The story could not be started again." (B).

Verifying the story file is an action out of world and applying to nothing.

Carry out verifying the story file (this is the verify the story file rule):
	say "The story is in good order." (A);
	continue the action;
	say "The story is damaged." (B).

Section 2 - Transcripts

[The harness records everything anyway, so these commands change only what they answer.]
The transcript-running is a truth state that varies.

Switching the story transcript on is an action out of world and applying to nothing.

Carry out switching the story transcript on (this is the switch the story transcript on rule):
	if the transcript-running is true:
		say "A transcript is being made already." (A);
	otherwise:
		now the transcript-running is true;
		say "Here begins a transcript of:" (B);
		say line break;
		follow the announce the story file version rule;
	continue the action;
	say "A transcript cannot be started." (C).

Switching the story transcript off is an action out of world and applying to nothing.

Carry out switching the story transcript off (this is the switch the story transcript off rule):
	if the transcript-running is false:
		say "No transcript is being made." (A);
	otherwise:
		now the transcript-running is false;
		say "[line break]Here ends the transcript." (B);
	continue the action;
	say "The transcript cannot be stopped." (C).

Section 3 - Credits

To say the/-- list of extension credits: intrinsic "say-credits".
To say the/-- complete list of extension credits: intrinsic "say-all-credits".

Requesting the story file version is an action out of world and applying to nothing.

The announce the story file version rule is listed in the carry out requesting the story file version rules.

This is the announce the story file version rule:
	say "[banner text]";
	say "IFID: [project IFID][line break]" (A);
	say "[list of extension credits]";
	follow the announce the copyright licences rule.

Requesting copyright licences is an action out of world and applying to nothing.

The announce the copyright licences rule is listed in the carry out requesting copyright licences rules.

This is the announce the copyright licences rule:
	say "No extension in this story asks for its copyright to be acknowledged." (A).

Section 4 - The score

The score notification is a truth state that varies. The score notification is true.

To decide whether the score has a rank: intrinsic "has-rank".
To say rank for the score: intrinsic "say-rank".

Requesting the score is an action out of world and applying to nothing.

The announce the score rule is listed in the carry out requesting the score rules.

This is the announce the score rule:
	if the scoring option is inactive:
		say "This story keeps no score." (C);
		continue the action;
	say "[if the story has ended]Your final score is[otherwise]Your score is[end if] [score] of [maximum score], after [turn count] turn[s]" (A);
	if the score has a rank:
		say ", which ranks you as " (B);
		say rank for the score;
	say ".";
	continue the action;
	say "[bracket]You gain [number understood in words] point[s].[close bracket]" (D);
	say "[bracket]You lose [number understood in words] point[s].[close bracket]" (E).

Switching score notification on is an action out of world and applying to nothing.

Carry out switching score notification on (this is the switch score notification on rule):
	now the score notification is true;
	if the scoring option is inactive, say "[text of announce the score rule response (C)][line break]".

Report switching score notification on (this is the standard report switching score notification on rule):
	if the scoring option is active, say "Changes in the score will be announced." (A).

Switching score notification off is an action out of world and applying to nothing.

Carry out switching score notification off (this is the switch score notification off rule):
	now the score notification is false;
	if the scoring option is inactive, say "[text of announce the score rule response (C)][line break]".

Report switching score notification off (this is the standard report switching score notification off rule):
	if the scoring option is active, say "Changes in the score will not be announced." (A).

Section 5 - Room descriptions

Preferring abbreviated room descriptions is an action out of world and applying to nothing.

Carry out preferring abbreviated room descriptions (this is the prefer abbreviated room descriptions rule):
	prefer abbreviated room descriptions.

Report preferring abbreviated room descriptions (this is the standard report preferring abbreviated room descriptions rule):
	say the story title;
	say " will give only the name of each place you come to." (A).

Preferring unabbreviated room descriptions is an action out of world and applying to nothing.

Carry out preferring unabbreviated room descriptions (this is the prefer unabbreviated room descriptions rule):
	prefer unabbreviated room descriptions.

Report preferring unabbreviated room descriptions (this is the standard report preferring unabbreviated room descriptions rule):
	say the story title;
	say " will describe each place in full, every time you come to it." (A).

Preferring sometimes abbreviated room descriptions is an action out of world and applying to nothing.

Carry out preferring sometimes abbreviated room descriptions (this is the prefer sometimes abbreviated room descriptions rule):
	prefer sometimes abbreviated room descriptions.

Report preferring sometimes abbreviated room descriptions (this is the standard report preferring sometimes abbreviated room descriptions rule):
	say the story title;
	say " will describe each place in full only the first time you come to it." (A).

Section 6 - Pronouns

Requesting the pronoun meanings is an action out of world and applying to nothing.

The announce the pronoun meanings rule is listed in the carry out requesting the pronoun meanings rules.

Standard Out Of World Actions ends here.

Standard Turns by casetest begins here.

[The start of play, and the round of each turn.]

Section 1 - The life of a story

Startup is a rulebook.
The startup rules have outcomes allow startup (success) and deny startup (failure).
Turn sequence is a rulebook.
Shutdown is a rulebook.
When play begins is a rulebook.
When play ends is a rulebook.
Every turn is a rulebook.

To run the story:
	follow the startup rules;
	while 1 is 1:
		now the rule-tracing level is the rule-tracing wish;
		if the story has ended:
			follow the shutdown rules;
		otherwise:
			if the constructing the status line activity is non-empty, redraw the status line;
			now the command-due is true;
			follow the turn sequence rules.

Section 2 - Starting

Starting the virtual machine is an activity.

To take up the body of (P - object): intrinsic "inhabit".
To set breaks between rules to (T - truth state): intrinsic "set-rulebook-breaks".

[Until the player is put in place, no condition about where they are has begun to hold.]
The starting-place is an object that varies.

This is the initialise memory rule:
	now the starting-place is the holder of the player;
	surreptitiously move the player to nothing;
	set breaks between rules to false;
	now the turn count is 1;
	if the brief room descriptions option is active, prefer sometimes abbreviated room descriptions;
	if the superbrief room descriptions option is active, prefer abbreviated room descriptions;
	if the abbreviated room descriptions option is active, prefer abbreviated room descriptions.

[The VM has done this by the time that any rule runs. Stories may list their own rules next to it.]
This is the seed random number generator rule: make no decision.

This is the virtual machine startup rule:
	carry out the starting the virtual machine activity.

This is the position player in model world rule:
	if the holder of the player is nothing, surreptitiously move the player to the starting-place;
	take up the body of the player;
	note what the player has;
	set breaks between rules to true.

The position player in model world rule is listed first in the startup rules.
The update chronological records rule is listed first in the startup rules.
The seed random number generator rule is listed first in the startup rules.
The virtual machine startup rule is listed first in the startup rules.
The initialise memory rule is listed first in the startup rules.

A startup rule (this is the start in the correct scenes rule):
	follow the scene changing rules.

A startup rule (this is the when play begins stage rule):
	follow the when play begins rules.

A startup rule (this is the fix baseline scoring rule):
	now the last notified score is the score.

A startup rule (this is the display banner rule):
	say "[banner text]".

A startup rule (this is the initial room description rule):
	try looking.

Section 3 - The banner

Printing the banner text is an activity.

To say the/-- banner text: carry out the printing the banner text activity.

[A story is compiled without a clock, so that every build of it plays alike.]
To decide which text is the/-- story serial code: decide on "000000".
To say inform version number: say "10.2.0".
To say inform build code: say "casetest".
To say project IFID: say "00000000-0000-0000-0000-000000000000".

Last rule for printing the banner text (this is the standard printing the banner text rule):
	say "[story title][line break]" (A);
	say "[story headline][unless the story author is empty] by [story author][end unless][line break]" (B);
	say "Release [release number] / Serial number [story serial code] / Inform 7 v[inform version number] ([inform build code])" (C);
	say " / D" (D);
	say line break.

Section 4 - Each turn

A first turn sequence rule (this is the every turn stage rule):
	follow the every turn rules.

A first turn sequence rule (this is the early scene changing stage rule):
	if the out-of-world command is true, rule succeeds;
	follow the scene changing rules.

The generate action rule is listed first in the turn sequence rules.
The declare everything initially unmentioned rule is listed first in the turn sequence rules.
The parse command rule is listed first in the turn sequence rules.

This is the declare everything initially unmentioned rule:
	forget what has been mentioned.

To run the events that are due: intrinsic "run-due-events".
To update the record of the past: intrinsic "update-history".
To note what the player has: intrinsic "note-acquisitions".

The timed events rule is listed in the turn sequence rules.

This is the timed events rule:
	run the events that are due.

The advance time rule is listed in the turn sequence rules.

This is the advance time rule:
	increment the turn count;
	increase the time of day by 1 minute.

The update chronological records rule is listed in the turn sequence rules.

This is the update chronological records rule:
	update the record of the past.

A last turn sequence rule (this is the late scene changing stage rule):
	follow the scene changing rules.

The adjust light rule is listed last in the turn sequence rules.

This is the adjust light rule:
	let the earlier gloom be whether or not in darkness;
	surreptitiously reckon darkness;
	let the present gloom be whether or not in darkness;
	if the present gloom is the earlier gloom, make no decision;
	settle any paragraph break;
	if the present gloom is true:
		begin the printing the announcement of darkness activity;
		if handling the printing the announcement of darkness activity, say "The light [go] out!" (A);
		end the printing the announcement of darkness activity;
	otherwise:
		carry out the printing the announcement of light activity.

Last rule for printing the announcement of light (this is the look around once light available rule):
	try looking.

The note object acquisitions rule is listed last in the turn sequence rules.

This is the note object acquisitions rule:
	note what the player has.

The notify score changes rule is listed last in the turn sequence rules.

This is the notify score changes rule:
	if the score is the last notified score, make no decision;
	if the scoring option is active and the score notification is true:
		now the number understood is the score minus the last notified score;
		if the number understood > 0:
			say "[text of announce the score rule response (D)][line break]";
		otherwise:
			now the number understood is 0 minus the number understood;
			say "[text of announce the score rule response (E)][line break]";
	now the last notified score is the score.

Standard Turns ends here.

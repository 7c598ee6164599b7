Standard Endings by casetest begins here.

[The end of the story, and the question that follows it.]

Section 1 - Ending

The story-ended is a truth state that varies.
The story-completed is a truth state that varies.
The story-resumed is a truth state that varies.
The closing-message is a text that varies.

To end the/-- story saying (T - text):
	now the story-ended is true;
	now the story-completed is false;
	now the closing-message is T.

To end the/-- story finally saying (T - text):
	end the story saying T;
	now the story-completed is true.

To end the/-- story: end the story saying "".
To end the/-- story finally: end the story finally saying "".

To resume the/-- story: now the story-resumed is true.

To decide whether the/-- story has ended: decide on the story-ended.
To decide whether the/-- story has not ended: decide on whether or not the story-ended is false.
To decide whether the/-- story has ended finally: decide on whether or not the story-ended is true and the story-completed is true.
To decide whether the/-- story has not ended finally: decide on whether or not the story-ended is false or the story-completed is false.

Section 2 - Shutting down

The when play ends stage rule is listed first in the shutdown rules.

This is the when play ends stage rule:
	now the story-resumed is false;
	follow the when play ends rules.

The resurrect player if asked rule is listed last in the shutdown rules.

This is the resurrect player if asked rule:
	if the story-resumed is false, make no decision;
	now the story-ended is false;
	now the story-completed is false;
	rule succeeds.

The print player's obituary rule is listed last in the shutdown rules.

This is the print player's obituary rule:
	carry out the printing the player's obituary activity.

The ask the final question rule is listed last in the shutdown rules.

This is the ask the final question rule:
	put "[line break]" on the page;
	while the story has ended:
		carry out the handling the final question activity;
		settle any paragraph break.

Section 3 - The obituary

Printing the player's obituary is an activity.

[Unlike "say", this leaves no paragraph break owing.]
To put (T - text) on the page: intrinsic "write-plainly".

The print obituary headline rule is listed last in the for printing the player's obituary rules.

This is the print obituary headline rule:
	put "[line break][line break]    ***" on the page;
	if the closing-message is empty:
		say " The End " (C);
	otherwise:
		put " [closing-message] " on the page;
	put "***[line break][line break][line break]" on the page;
	continue the activity;
	[No phrase ends a story in these two ways, but stories may name the responses.]
	say " You are dead " (A);
	say " You win " (B).

The print final score rule is listed last in the for printing the player's obituary rules.

This is the print final score rule:
	if the scoring option is active, run the announce the score rule without breaks;
	continue the activity.

The display final status line rule is listed last in the for printing the player's obituary rules.

This is the display final status line rule:
	redraw the status line;
	continue the activity.

Section 4 - The final question

Handling the final question is an activity.
Amusing a victorious player is an activity.

Table of Final Question Options
final question wording	only if victorious	topic	final response rule	final response activity
"RESTART"	false	"restart"	immediately restart the VM rule	--
"RESTORE a saved game"	false	"restore"	immediately restore saved game rule	--
"see some suggestions for AMUSING things to do"	true	"amusing"	--	amusing a victorious player
"QUIT"	false	"quit"	immediately quit rule	--
"UNDO the last command"	false	"undo"	immediately undo rule	--

To decide whether final option (N - number) is on offer:
	choose row N in the Table of Final Question Options;
	if there is an only if victorious entry and the only if victorious entry is true and the story has not ended finally, no;
	if there is a final response rule entry:
		if the final response rule entry is the immediately undo rule and the undo prevention option is active, no;
		yes;
	if there is a final response activity entry and the final response activity entry is non-empty, yes;
	no.

The print the final question rule is listed in the before handling the final question rules.

This is the print the final question rule:
	let the offers be a list of texts;
	repeat with N running from 1 to the number of rows in the Table of Final Question Options:
		choose row N in the Table of Final Question Options;
		if there is a final question wording entry and final option N is on offer:
			add the final question wording entry to the offers;
	let the remainder be the number of entries in the offers;
	if the remainder is 0, follow the immediately quit rule;
	say "Do you want to " (A);
	repeat with the offer running through the offers:
		say the offer;
		decrement the remainder;
		if the remainder is 0:
			say "?[line break]";
		otherwise if the remainder is 1:
			if the serial comma option is active, say ",";
			say " or " (B);
		otherwise:
			say ", ".

The print the final prompt rule is listed in the before handling the final question rules.

This is the print the final prompt rule:
	say "> [run paragraph on]" (A).

The read the final answer rule is listed last in the before handling the final question rules.

This is the read the final answer rule:
	read the final answer.

The standard respond to final question rule is listed last in the for handling the final question rules.

This is the standard respond to final question rule:
	repeat with N running from 1 to the number of rows in the Table of Final Question Options:
		choose row N in the Table of Final Question Options;
		if there is a topic entry and final option N is on offer and the player's command matches the topic entry:
			if there is a final response rule entry:
				follow the final response rule entry;
			otherwise:
				carry out the final response activity entry activity;
			rule succeeds;
	say "That is not one of the choices." (A).

Standard Endings ends here.

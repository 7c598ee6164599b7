Standard Parser by casetest begins here.

[Reading the player's commands and turning them into actions.]

Section 1 - Snippets

The player's command is a snippet that varies.
The matched text is a snippet that varies.
The topic understood is a snippet that varies.

To decide whether (S - snippet) matches (T - topic): intrinsic "snippet-matches".
To decide whether (S - snippet) includes (T - topic): intrinsic "snippet-includes".

To decide whether (S - snippet) does not match (T - topic):
	if S matches T, no;
	yes.

To decide whether (S - snippet) does not include (T - topic):
	if S includes T, no;
	yes.

To replace (S - snippet) with (T - text): intrinsic "replace-snippet".
To cut (S - snippet): intrinsic "replace-snippet".
To change the text of the/-- player's command to (T - text): intrinsic "set-command".

Section 2 - Reading

Reading a command is an activity.

To read and understand a command: intrinsic "parse-command".
To read the final answer: intrinsic "read-final-answer".
To decide whether the/-- player consents: intrinsic "player-consents".

[A story can follow the turn sequence rules to make time pass, and no command is read then.]
The command-due is a truth state that varies.

This is the parse command rule:
	if the command-due is true, read and understand a command.

This is the yes or no question internal rule:
	say "Please say yes or no." (A).

This is the parser command internal rule:
	say "There is no slip to put right." (A);
	say "No harm done." (B);
	say "'Oops' replaces just one word." (C);
	say "There is no command to repeat yet." (D).

Section 3 - Undoing

The undo heading is a text that varies. The undo heading is usually "[the player's surroundings]".

To undo the last turn: intrinsic "undo".

This is the immediately undo rule:
	undo the last turn;
	make no decision;
	say "This story does not allow 'undo'." (A);
	say "There is nothing to undo yet." (B);
	say "This interpreter cannot undo a turn." (C);
	say "The turn could not be undone." (D);
	say "[bracket]Last turn undone.[close bracket]" (E);
	say "No more turns can be undone." (F).

Section 4 - Errors

A command parser error is a kind of value.
The command parser errors are didn't understand error, only understood as far as error, didn't understand that number error, can only do that to something animate error, can't see any such thing error, said too little error, aren't holding that error, can't use multiple objects error, can only use multiple objects error, not sure what it refers to error, excepted something not included error, not a verb I recognise error, not something you need to refer to error, can't see it at the moment error, didn't understand the way that finished error, not enough of those available error, nothing to do error, referred to a determination of scope error, noun did not make sense in that context error, I beg your pardon error, can't again the addressee error, comma can't begin error, can't see whom to talk to error, can't talk to inanimate things error and didn't understand addressee's last name error.

The latest parser error is a command parser error that varies.

Printing a parser error is an activity.

To say pronoun i6 dictionary word: intrinsic "say-pronoun-typed".
To say parser command so far: intrinsic "say-command-so-far".

This is the parser error internal rule:
	say "I could not make sense of that." (A);
	say "I followed you only as far as wanting to " (B);
	say "I followed you only as far as wanting to go " (C);
	say "I could not read that number." (D);
	say "[We] [can't] see anything like that." (E);
	say "That verb takes one thing at a time." (H);
	say "I cannot tell what ['][pronoun i6 dictionary word]['] stands for." (J);
	say "[We] [can't] see what ['][pronoun i6 dictionary word]['] stands for." (K);
	say "That can only be done to something alive." (M);
	say "I do not know that verb." (N);
	say "[if the number understood is 0]None[otherwise]Just [number understood in words][end if] of those can be had." (Q);
	say "That name means nothing here." (R);
	say "To repeat an order, just say 'again', without the name." (S);
	say "A command cannot start with a comma." (T);
	say "I cannot see who you are speaking to." (U);
	say "[The noun] cannot be spoken to." (V);
	say "To speak to someone, give their name, then a comma, then what to say." (W);
	say "Please type a command." (X).

This is the parser nothing error internal rule:
	say "That leaves nothing to do." (A);
	say "There is nothing suitable." (B);
	say "[The noun] [have] nothing to take." (C);
	say "[The noun] [can't] hold anything." (D);
	say "[The noun] [are] shut." (E);
	say "[The noun] [have] nothing there." (F).

Section 5 - Ambiguity

Asking which do you mean is an activity.
Clarifying the parser's choice of something is an activity.

The does the player mean rules are a rulebook.
The does the player mean rules have outcomes it is very likely, it is likely, it is possible, it is unlikely and it is very unlikely.

Does the player mean taking something which is carried by the player (this is the very unlikely to mean taking what's already carried rule):
	it is very unlikely.

This is the parser clarification internal rule:
	say "Who is it to be, " (A);
	say "Which is it to be, " (B);
	say "Only one thing will do here. Which is it to be?" (C);
	say "Who [if the noun is the player]would you like[otherwise]is [the noun][end if] to [parser command so far]?" (D);
	say "What [if the noun is the player]would you like[otherwise]is [the noun][end if] to [parser command so far]?" (E);
	say "those things" (F);
	say "that" (G);
	say " or " (H);
	say "do something to" (I).

Section 6 - Pronouns

Understand "your/my/-- former self" or "former" as yourself when the player is not yourself.

To set pronouns from (O - object): intrinsic "set-pronouns".
To decide which object is the object meant by (P - text): intrinsic "pronoun-meaning".

This is the announce the pronoun meanings rule:
	say "Just now, " (A);
	repeat with the pronoun running through {"it", "him", "her", "them"}:
		say "[quotation mark][pronoun][quotation mark] ";
		let R be the object meant by the pronoun;
		if R is nothing:
			say "means nothing" (C);
		otherwise:
			say "stands for " (B);
			say "[the R]";
		if the pronoun is "them":
			say ".";
		otherwise if the pronoun is "her":
			say "[if the serial comma option is active],[end if] and ";
		otherwise:
			say ", ";
	make no decision;
	say "there are no pronouns." (D).

Section 7 - Several things at once

Deciding whether all includes something is an activity.
The for deciding whether all includes rules have outcomes it does (success) and it does not (failure).

To decide whether gathering things up:
	if taking or taking off or removing, yes;
	decide on whether or not asking someone to try taking.

Rule for deciding whether all includes scenery while gathering things up (this is the exclude scenery from take all rule):
	it does not.

Rule for deciding whether all includes people while gathering things up (this is the exclude people from take all rule):
	it does not.

Rule for deciding whether all includes fixed in place things while gathering things up (this is the exclude fixed in place things from take all rule):
	it does not.

Rule for deciding whether all includes a person while dropping or throwing or inserting or putting (this is the exclude people from drop all rule):
	it does not.

The multiple action processing rules are a rulebook.
The current item from the multiple object list is an object that varies.

To decide which list of objects is the/-- multiple object list: intrinsic "multiple-objects".
To alter the/-- multiple object list to (L - list of objects): intrinsic "set-multiple-objects".
To decide whether the/-- I6 parser is running multiple actions: intrinsic "running-multiple-actions".
To decide whether the action came from the command: intrinsic "action-is-from-command".

To decide whether the/-- I6 parser is not running multiple actions:
	if the I6 parser is running multiple actions, no;
	yes.

This is the announce items from multiple object lists rule:
	if the I6 parser is running multiple actions and the action came from the command:
		say "[current item from the multiple object list]: [run paragraph on]" (A).

This is the set pronouns from items from multiple object lists rule:
	if the I6 parser is running multiple actions and the action came from the command:
		set pronouns from the current item from the multiple object list.

Section 8 - Acting on a command

To act on the command: intrinsic "generate-action".

This is the generate action rule:
	if the command-due is false, make no decision;
	now the command-due is false;
	act on the command;
	if the out-of-world command is true, rule succeeds;
	make no decision;
	say "(taking only the first few things)[command clarification break]" (A);
	say "That leaves nothing to do." (B).

Standard Parser ends here.

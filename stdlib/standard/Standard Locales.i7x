Standard Locales by casetest begins here.

[Describing where the player is, and what can be seen there.]

Section 1 - How much to describe

The room description mode is a number that varies.

To prefer unabbreviated room descriptions: now the room description mode is 0.
To prefer sometimes abbreviated room descriptions: now the room description mode is 1.
To prefer abbreviated room descriptions: now the room description mode is 2.
To decide whether set to unabbreviated room descriptions: decide on whether or not the room description mode is 0.
To decide whether set to sometimes abbreviated room descriptions: decide on whether or not the room description mode is 1.
To decide whether set to abbreviated room descriptions: decide on whether or not the room description mode is 2.

To print the location's description:
	if the description of the location is not empty, say "[description of the location][line break]".

To look around in passing: intrinsic "look-in-passing".
To break before arriving: intrinsic "going-look-break".

To produce a room description with going spacing conventions:
	break before arriving;
	look around in passing.

Section 2 - Darkness

Printing the name of a dark room is an activity.
Printing the description of a dark room is an activity.
Printing the announcement of darkness is an activity.
Printing the announcement of light is an activity.
Printing a refusal to act in the dark is an activity.

This is the darkness name internal rule:
	say "Darkness" (A).

To say the/-- player's surroundings:
	if in darkness:
		begin the printing the name of a dark room activity;
		if handling the printing the name of a dark room activity, say "[text of darkness name internal rule response (A)]";
		end the printing the name of a dark room activity;
	otherwise:
		let the ceiling be the not-counting-parts holder of the player;
		while the visibility-holder of the ceiling is not nothing:
			now the ceiling is the visibility-holder of the ceiling;
		if the ceiling is the location:
			say "[ceiling]";
		otherwise:
			say "[The ceiling]".

Constructing the status line is an activity.

[A transcript has no status window, but the rules that fill it may have other effects.]
To redraw the status line: intrinsic "redraw-status-line".

This is the describe new surroundings rule:
	if the manner of arrival is 0, try looking;
	if the manner of arrival is 2, look around in passing.

[The options given to the "move" phrase.]
The manner of arrival is a number that varies.

Section 3 - Choosing what to mention

Printing the locale description of something is an activity.
Choosing notable locale objects of something is an activity.
Printing a locale paragraph about something is an activity.
Writing a paragraph about something is an activity.
Listing nondescript items of something is an activity.

The locale paragraph count is a number that varies.

Table of Locale Priorities
notable-object (an object)	locale description priority (a number)
--	--

To describe locale for (O - object): carry out the printing the locale description activity with O.

To make room for another row in (T - table name): intrinsic "grow-table".

To set the/-- locale priority of (O - an object) to (N - a number):
	if O is not a thing, stop;
	if N <= 0, now O is mentioned;
	if there is a notable-object of O in the Table of Locale Priorities:
		choose the row with a notable-object of O in the Table of Locale Priorities;
		if N <= 0:
			blank out the whole row;
		otherwise:
			now the locale description priority entry is N;
	otherwise if N > 0:
		make room for another row in the Table of Locale Priorities;
		choose a blank row in the Table of Locale Priorities;
		now the notable-object entry is O;
		now the locale description priority entry is N.

Before printing the locale description (this is the initialise locale description rule):
	now the locale paragraph count is 0;
	blank out the whole of the Table of Locale Priorities.

Before printing the locale description (this is the find notable locale objects rule):
	carry out the choosing notable locale objects activity with the parameter-object.

For choosing notable locale objects (this is the standard notable locale objects rule):
	repeat with the item running through the direct holdings of the parameter-object:
		if the item is not the item-pushed-between-rooms, set the locale priority of the item to 5;
	continue the activity.

Section 4 - The paragraphs

For printing the locale description (this is the interesting locale paragraphs rule):
	sort the Table of Locale Priorities in locale description priority order;
	repeat through the Table of Locale Priorities:
		carry out the printing a locale paragraph about activity with the notable-object entry;
	continue the activity.

To unmark everything for listing: intrinsic "unmark-all".

[Nothing, if the things marked for listing are in several places.]
To decide which object is the holder of the marked things:
	let the place be an object;
	repeat with the item running through things which are marked for listing:
		if the place is nothing, now the place is the holder of the item;
		if the holder of the item is not the place, decide on nothing;
	decide on the place.

For printing the locale description (this is the you-can-also-see rule):
	let the domain be the parameter-object;
	unmark everything for listing;
	let the leftovers be 0;
	repeat through the Table of Locale Priorities:
		let the item be the notable-object entry;
		if the locale description priority entry > 0 and the item is not mentioned:
			now the item is marked for listing;
			increment the leftovers;
	if the leftovers is 0, continue the activity;
	begin the listing nondescript items activity with the domain;
	unless a thing is marked for listing:
		abandon the listing nondescript items activity with the domain;
		continue the activity;
	if handling the listing nondescript items activity with the domain:
		if the domain is the location:
			say "[We] " (A);
		otherwise if the domain is a supporter or the domain is an animal:
			say "On [the domain], [we] " (B);
		otherwise:
			say "In [the domain], [we] " (C);
		if the locale paragraph count > 0:
			say "also [regarding the player][see] " (D);
		otherwise:
			say "[regarding the player][see] " (E);
		let the place be the holder of the marked things;
		filter list recursion to unmentioned things;
		if the place is not nothing:
			list the contents of the place, as a sentence, including contents, giving brief inventory information, tersely, not listing concealed items, listing marked items only;
		otherwise:
			say "[a list of marked for listing things including contents]";
		if the domain is the location, say " [here]" (F);
		say ".[paragraph break]";
		unfilter list recursion;
	end the listing nondescript items activity with the domain;
	continue the activity.

Section 5 - One thing's paragraph

For printing a locale paragraph about a thing (called the item) (this is the don't mention player's supporter in room descriptions rule):
	if the item encloses the player, set the locale priority of the item to 0;
	continue the activity.

For printing a locale paragraph about a thing (called the item) (this is the don't mention scenery in room descriptions rule):
	if the item is scenery, set the locale priority of the item to 0;
	continue the activity.

For printing a locale paragraph about a thing (called the item) (this is the don't mention undescribed items in room descriptions rule):
	if the item is undescribed, set the locale priority of the item to 0;
	continue the activity.

For printing a locale paragraph about a thing (called the item) (this is the set pronouns from items in room descriptions rule):
	if the item is not mentioned, set pronouns from the item;
	continue the activity.

For printing a locale paragraph about a thing (called the item) (this is the offer items to writing a paragraph about rule):
	if the item is mentioned, continue the activity;
	if a paragraph break is pending, say "[conditional paragraph break]";
	carry out the writing a paragraph about activity with the item;
	if a paragraph break is pending:
		increment the locale paragraph count;
		now the item is mentioned;
		say "[conditional paragraph break]";
	continue the activity.

Definition: a thing (called the item) is locale-supportable if the item is not scenery and the item is not mentioned and the item is not undescribed.

To decide whether (platform - an object) bears something to mention:
	repeat with the item running through the direct holdings of the platform:
		if the item is locale-supportable and the item is not concealed, yes;
	no.

To list what is on (platform - an object):
	repeat with the item running through the direct holdings of the platform:
		if the item is locale-supportable:
			now the item is marked for listing;
			set pronouns from the item;
		otherwise:
			now the item is not marked for listing;
	increment the locale paragraph count;
	list the contents of the platform, as a sentence, including contents, giving brief inventory information, tersely, not listing concealed items, prefacing with is/are, listing marked items only;
	say ".[paragraph break]".

For printing a locale paragraph about a thing (called the item) (this is the use initial appearance in room descriptions rule):
	if the item is mentioned or the item is handled, continue the activity;
	if the initial appearance of the item is "", continue the activity;
	increment the locale paragraph count;
	say "[initial appearance of the item]";
	say "[paragraph break]";
	if the item is a supporter and the item bears something to mention:
		say "On top of [the item] " (A);
		list what is on the item;
	now the item is mentioned;
	continue the activity.

For printing a locale paragraph about a supporter (called the platform) (this is the initial appearance on supporters rule):
	repeat with the item running through the direct holdings of the platform:
		if the item is not a person and the item is not undescribed and the item is not handled and the item is not mentioned and the initial appearance of the item is not "":
			now the item is mentioned;
			say "[initial appearance of the item]";
			say "[paragraph break]";
	continue the activity.

For printing a locale paragraph about a thing (called the platform) (this is the describe what's on scenery supporters in room descriptions rule):
	unless the platform is a scenery supporter, continue the activity;
	if the platform encloses the player, continue the activity;
	if the platform bears something to mention:
		say "On top of [the platform] " (A);
		list what is on the platform;
	continue the activity.

For printing a locale paragraph about a thing (called the item) (this is the describe what's on mentioned supporters in room descriptions rule):
	unless the item is a mentioned supporter, continue the activity;
	if the item is the item-pushed-between-rooms, continue the activity;
	if the item is undescribed or the item is scenery or the item encloses the player, continue the activity;
	if the item bears something to mention:
		say "On top of [the item] " (A);
		list what is on the item;
	continue the activity.

Standard Locales ends here.

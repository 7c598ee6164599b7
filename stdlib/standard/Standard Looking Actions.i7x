Standard Looking Actions by casetest begins here.

[The actions that only gather information.]

Section 1 - Looking

Looking is an action applying to nothing.

The looking action has an action name called the room-describing action.
The looking action has a truth state called abbreviated form allowed.
The looking action has a number called the visibility level count.
The looking action has an object called the visibility ceiling.

Setting action variables for looking (this is the determine visibility ceiling rule):
	now the room-describing action is the looking action;
	if in darkness, continue the action;
	let the level be the not-counting-parts holder of the player;
	while the level is not nothing:
		increment the visibility level count;
		now the visibility ceiling is the level;
		now the level is the visibility-holder of the level.

Carry out looking (this is the declare everything unmentioned rule):
	forget what has been mentioned.

Carry out looking (this is the room description heading rule):
	if the nameless room descriptions option is active, continue the action;
	say "[bold type]";
	if the visibility level count is 0:
		begin the printing the name of a dark room activity;
		if handling the printing the name of a dark room activity, say "Darkness" (A);
		end the printing the name of a dark room activity;
	otherwise if the visibility ceiling is the location:
		say "[visibility ceiling]";
	otherwise:
		say "[The visibility ceiling]";
	say "[roman type]";
	let the intermediate level be the not-counting-parts holder of the actor;
	repeat with the depth running from 2 to the visibility level count:
		if the intermediate level is a supporter or the intermediate level is an animal:
			say " (on [the intermediate level])" (B);
		otherwise:
			say " (in [the intermediate level])" (C);
		now the intermediate level is the visibility-holder of the intermediate level;
	say "[line break][run paragraph on with special look spacing]".

To decide whether the description is skipped given (shortening - a truth state) and (familiarity - a truth state):
	if set to abbreviated room descriptions, yes;
	if set to sometimes abbreviated room descriptions and the shortening is true and the familiarity is true, yes;
	no.

Carry out looking (this is the room description body text rule):
	if the visibility level count is 0:
		if the description is skipped given abbreviated form allowed and darkness witnessed, continue the action;
		begin the printing the description of a dark room activity;
		if handling the printing the description of a dark room activity:
			say "[It] [are] too dark [here] to see anything." (A);
		end the printing the description of a dark room activity;
	otherwise if the visibility ceiling is the location:
		let the familiarity be whether or not the location is visited;
		if the description is skipped given abbreviated form allowed and the familiarity, continue the action;
		print the location's description.

Carry out looking (this is the room description paragraphs about objects rule):
	if the visibility level count is 0, continue the action;
	let the levels be a list of objects;
	let the level be the not-counting-parts holder of the actor;
	repeat with the depth running from 1 to the visibility level count:
		add the level at entry 1 in the levels;
		now the level is the visibility-holder of the level;
	repeat with the domain running through the levels:
		describe locale for the domain.

Carry out looking (this is the check new arrival rule):
	if in darkness:
		now the darkness witnessed is true;
	otherwise if the location is a room:
		now the location is visited.

Report an actor looking (this is the other people looking rule):
	if the actor is not the player, say "[The actor] [take] in the surroundings." (A).

Section 2 - Examining

Examining is an action applying to one visible thing and requiring light.

The examining action has a truth state called examine text printed.

Carry out examining (this is the standard examining rule):
	unless the noun provides the property description, continue the action;
	if the description of the noun is "", continue the action;
	say "[description of the noun][line break]";
	now examine text printed is true.

Carry out examining (this is the examine directions rule):
	if the noun is not a direction, continue the action;
	say "[We] [see] nothing remarkable that way." (A);
	now examine text printed is true.

Carry out examining (this is the examine containers rule):
	if the noun is not a container, continue the action;
	if the noun is closed and the noun is opaque, continue the action;
	if the noun holds something worth listing:
		say "Inside [the noun] " (A);
		list the contents of the noun, as a sentence, tersely, not listing concealed items, prefacing with is/are;
		say ".";
		now examine text printed is true;
	otherwise if examine text printed is false and the holder of the player is not the noun:
		say "[The noun] [have] nothing inside." (B);
		now examine text printed is true.

Carry out examining (this is the examine supporters rule):
	if the noun is not a supporter, continue the action;
	unless the noun holds something worth listing, continue the action;
	say "On top of [the noun] " (A);
	list the contents of the noun, as a sentence, tersely, not listing concealed items, prefacing with is/are, including contents, giving brief inventory information;
	say ".";
	now examine text printed is true.

Carry out examining (this is the examine devices rule):
	if the noun is not a device, continue the action;
	say "[The noun] [are] [if the noun is switched on]on[otherwise]off[end if]." (A);
	now examine text printed is true.

Carry out examining (this is the examine undescribed things rule):
	if examine text printed is false, say "[We] [see] nothing remarkable about [the noun]." (A).

Report an actor examining (this is the report other people examining rule):
	if the actor is not the player, say "[The actor] [take] a good look at [the noun]." (A).

Section 3 - Looking under

Looking under is an action applying to one visible thing and requiring light.

Carry out an actor looking under (this is the standard looking under rule):
	if the actor is the player, say "[We] [find] nothing there." (A);
	stop the action.

Report an actor looking under (this is the report other people looking under rule):
	if the actor is not the player, say "[The actor] [look] beneath [the noun]." (A).

Section 4 - Searching

Searching is an action applying to one thing and requiring light.

Check an actor searching (this is the can't search unless container or supporter rule):
	if the noun is a container or the noun is a supporter, continue the action;
	if the actor is the player, say "[We] [find] nothing there." (A);
	stop the action.

Check an actor searching (this is the can't search closed opaque containers rule):
	unless the noun is a closed opaque container, continue the action;
	if the noun encloses the actor, continue the action;
	if the actor is the player, say "[The noun] [would have] to be opened first." (A);
	stop the action.

To decide whether (O - object) holds something to be found:
	repeat with the item running through the direct holdings of O:
		if the item is described and the item is not scenery, yes;
	no.

Report searching a container (this is the standard search containers rule):
	if the noun holds something to be found:
		say "Inside [the noun] " (A);
		list the contents of the noun, as a sentence, tersely, not listing concealed items, prefacing with is/are;
		say ".";
	otherwise:
		say "[The noun] [have] nothing inside." (B).

Report searching a supporter (this is the standard search supporters rule):
	if the noun holds something to be found:
		say "On top of [the noun] " (A);
		list the contents of the noun, as a sentence, tersely, not listing concealed items, prefacing with is/are;
		say ".";
	otherwise:
		say "[The noun] [have] nothing on top." (B).

Report an actor searching (this is the report other people searching rule):
	if the actor is not the player, say "[The actor] [go] through [the noun]." (A).

Section 5 - Consulting it about

Consulting it about is an action applying to one thing and one topic.

Report an actor consulting something about (this is the block consulting rule):
	if the actor is the player:
		say "[The noun] [have] nothing to say on the subject." (A);
	otherwise:
		say "[The actor] [look] something up in [the noun]." (B).

Standard Looking Actions ends here.

Standard Carrying Actions by casetest begins here.

[The actions that move things to and from an actor's hands.]

Section 1 - Taking inventory

Taking inventory is an action with past participle taken, applying to nothing.

Carry out taking inventory (this is the print empty inventory rule):
	if the first thing held by the player is not nothing, continue the action;
	say "[We] [are] empty-handed." (A);
	stop the action.

Carry out taking inventory (this is the print standard inventory rule):
	say "[We] [have] with [us]:[line break]" (A);
	list the contents of the player, with newlines, indented, including contents, giving inventory information, with extra indentation.

Report an actor taking inventory (this is the report other people taking inventory rule):
	if the actor is not the player, say "[The actor] [go] over [their] belongings." (A).

Section 2 - Taking

Taking is an action with past participle taken, applying to one thing.

Check an actor taking (this is the can't take yourself rule):
	if the noun is not the actor, continue the action;
	if the actor is the player, say "[We] [cannot pick] [ourselves] up." (A);
	stop the action.

Check an actor taking (this is the can't take other people rule):
	if the noun is not a person, continue the action;
	if the actor is the player, say "[The noun] [would not like] to be picked up." (A);
	stop the action.

Check an actor taking (this is the can't take component parts rule):
	if the noun is not attached to a whole, continue the action;
	let the whole be the holder of the noun;
	if the actor is the player, say "[regarding the noun][They're] attached to [the whole]." (A);
	stop the action.

Check an actor taking (this is the can't take people's possessions rule):
	repeat with the owner running through the barriers between the noun and the actor:
		if the owner is a person:
			if the actor is the player, say "[The owner] [have] [regarding the noun][those]." (A);
			stop the action.

Check an actor taking (this is the can't take what you're inside rule):
	if the common ancestor of the actor with the noun is not the noun, continue the action;
	if the actor is the player, say "Not while [we] [are] [if the noun is a supporter]on[otherwise]in[end if] [the noun]." (A);
	stop the action.

Check an actor taking (this is the can't take what's already taken rule):
	if the holder of the noun is not the actor, continue the action;
	if the actor is the player, say "[We] [have] [regarding the noun][those] already." (A);
	stop the action.

Check an actor taking (this is the can't take scenery rule):
	if the noun is not scenery, continue the action;
	if the actor is the player, say "[regarding the noun][They're] not for carrying about." (A);
	stop the action.

Check an actor taking (this is the can't take what's fixed in place rule):
	if the noun is not fixed in place, continue the action;
	if the actor is the player, say "[regarding the noun][Those] [cannot] be moved." (A);
	stop the action.

To decide which object is the holdall of (bearer - an object):
	let the bag be an object;
	repeat with the possession running through the direct holdings of the bearer:
		if the possession is a player's holdall, now the bag is the possession;
	decide on the bag.

[What has been carried longest goes first, but never a source of light.]
To decide which object is the stowable possession of (bearer - an object) besides (bag - an object):
	let the choice be an object;
	repeat with the possession running through the direct holdings of the bearer:
		if the bearer carries the possession and the possession is not lit and the possession is not the bag:
			now the choice is the possession;
	decide on the choice.

Check an actor taking (this is the use player's holdall to avoid exceeding carrying capacity rule):
	unless the actor has no room left, continue the action;
	let the current working sack be the holdall of the actor;
	if the current working sack is nothing, continue the action;
	let the transferred item be the stowable possession of the actor besides the current working sack;
	if the transferred item is nothing, continue the action;
	if the actor is the player:
		say "(first stowing [the transferred item] in [the current working sack])[command clarification break]" (A);
	silently try the actor trying inserting the transferred item into the current working sack;
	if the holder of the transferred item is not the current working sack, stop the action.

Check an actor taking (this is the can't exceed carrying capacity rule):
	unless the actor has no room left, continue the action;
	if the actor is the player, say "[We] [cannot carry] any more." (A);
	stop the action.

Carry out an actor taking (this is the standard taking rule):
	now the actor carries the noun;
	if the actor is the player, now the noun is handled.

Report an actor taking (this is the standard report taking rule):
	if the actor is the player:
		say "Taken." (A);
	otherwise:
		say "[The actor] [take] [the noun]." (B).

Section 3 - Removing it from

Removing it from is an action applying to two things.

Check an actor removing something from (this is the can't remove what's not inside rule):
	if the holder of the noun is the second noun, continue the action;
	if the actor is the player, say "That [are] not where [the noun] [are]." (A);
	stop the action.

Check an actor removing something from (this is the can't remove from people rule):
	let the owner be the holder of the noun;
	if the owner is not a person, continue the action;
	if the owner is the actor:
		convert to the taking off action on the noun;
	otherwise if the actor is the player:
		say "[The owner] [have] [regarding the noun][those]." (A);
	stop the action.

Check an actor removing something from (this is the convert remove to take rule):
	convert to the taking action on the noun.

The can't take component parts rule is listed before the can't remove what's not inside rule in the check removing it from rulebook.

Section 4 - Dropping

Dropping is an action applying to one thing.

Check an actor dropping (this is the can't drop yourself rule):
	if the noun is not the actor, continue the action;
	if the actor is the player, say "[We] [cannot drop] [ourselves]." (A);
	stop the action.

Check an actor dropping something which is part of the actor (this is the can't drop body parts rule):
	if the actor is the player, say "[regarding the noun][They're] attached to [us]." (A);
	stop the action.

Check an actor dropping (this is the can't drop what's already dropped rule):
	if the not-counting-parts holder of the actor is not the holder of the noun or the noun is attached to a whole, continue the action;
	if the actor is the player, say "[The noun] [are] lying [here] as it is." (A);
	stop the action.

Check an actor dropping (this is the can't drop what's not held rule):
	if the actor has the noun in hand, continue the action;
	if the actor is the player, say "[We] [are not] holding [regarding the noun][those]." (A);
	stop the action.

Check an actor dropping (this is the can't drop clothes being worn rule):
	unless the actor wears the noun, continue the action;
	if the actor is the player, say "(taking off [the noun] first)[command clarification break]" (A);
	silently try the actor trying taking off the noun;
	if the actor wears the noun, stop the action.

Check an actor dropping (this is the can't drop if this exceeds carrying capacity rule):
	let the receptacle be the holder of the actor;
	unless the receptacle has no room left, continue the action;
	if the actor is the player:
		if the receptacle is a supporter:
			say "Nothing more [can go] on [the receptacle]." (A);
		otherwise:
			say "Nothing more [can go] in [the receptacle]." (B);
	stop the action.

Carry out an actor dropping (this is the standard dropping rule):
	move the noun to the holder of the actor.

Report an actor dropping (this is the standard report dropping rule):
	if the actor is the player:
		say "Dropped." (A);
	otherwise:
		say "[The actor] [drop] [the noun]." (B).

Section 5 - Putting it on

Putting it on is an action with past participle put, applying to two things.

Check an actor putting something on (this is the convert put to drop where possible rule):
	if the second noun is not down and the second noun is not the holder of the actor, continue the action;
	convert to the dropping action on the noun.

Check an actor putting something on (this is the can't put what's not held rule):
	unless the actor comes to hold the noun, stop the action.

Check an actor putting something on (this is the can't put something on itself rule):
	unless the noun would end up within itself at the second noun, continue the action;
	if the actor is the player, say "Nothing [can go] on top of itself." (A);
	stop the action.

Check an actor putting something on (this is the can't put onto what's not a supporter rule):
	if the second noun is a supporter, continue the action;
	if the actor is the player, say "[The second noun] [are] no place to put things." (A);
	stop the action.

Check an actor putting something on (this is the can't put clothes being worn rule):
	unless the actor wears the noun, continue the action;
	if the actor is the player, say "(taking off [the noun] first)[command clarification break]" (A);
	silently try the actor trying taking off the noun;
	if the actor wears the noun, stop the action.

Check an actor putting something on (this is the can't put if this exceeds carrying capacity rule):
	unless the second noun has no room left, continue the action;
	if the actor is the player, say "Nothing more [can go] on [the second noun]." (A);
	stop the action.

Carry out an actor putting something on (this is the standard putting rule):
	move the noun to the second noun.

Report an actor putting something on (this is the concise report putting rule):
	if the actor is not the player or the I6 parser is not running multiple actions, continue the action;
	say "Done." (A);
	stop the action.

Report an actor putting something on (this is the standard report putting rule):
	say "[The actor] [set] [the noun] on [the second noun]." (A).

Section 6 - Inserting it into

Inserting it into is an action applying to two things.

Check an actor inserting something into (this is the convert insert to drop where possible rule):
	if the second noun is not down and the second noun is not the holder of the actor, continue the action;
	convert to the dropping action on the noun.

Check an actor inserting something into (this is the can't insert what's already inserted rule):
	unless the second noun contains the noun, continue the action;
	if the actor is the player, say "[The noun] [are] in there as it is." (A);
	stop the action.

Check an actor inserting something into (this is the can't insert something into itself rule):
	unless the noun would end up within itself at the second noun, continue the action;
	if the actor is the player, say "Nothing [can go] inside itself." (A);
	stop the action.

Check an actor inserting something into (this is the can't insert what's not held rule):
	unless the actor comes to hold the noun, stop the action.

Check an actor inserting something into (this is the can't insert into closed containers rule):
	unless the second noun is a closed container, continue the action;
	if the actor is the player, say "[The second noun] [would have] to be opened first." (A);
	stop the action.

Check an actor inserting something into (this is the can't insert into what's not a container rule):
	if the second noun is a container, continue the action;
	if the actor is the player, say "[The second noun] [have] no inside to put things in." (A);
	stop the action.

Check an actor inserting something into (this is the can't insert clothes being worn rule):
	unless the actor wears the noun, continue the action;
	if the actor is the player, say "(taking off [the noun] first)[command clarification break]" (A);
	silently try the actor trying taking off the noun;
	if the actor wears the noun, stop the action.

Check an actor inserting something into (this is the can't insert if this exceeds carrying capacity rule):
	unless the second noun has no room left, continue the action;
	if the actor is the player, say "Nothing more [can go] in [the second noun]." (A);
	stop the action.

Carry out an actor inserting something into (this is the standard inserting rule):
	move the noun to the second noun.

Report an actor inserting something into (this is the concise report inserting rule):
	if the actor is not the player or the I6 parser is not running multiple actions, continue the action;
	say "Done." (A);
	stop the action.

Report an actor inserting something into (this is the standard report inserting rule):
	say "[The actor] [put] [the noun] in [the second noun]." (A).

Section 7 - Eating

Eating is an action with past participle eaten, applying to one thing.

Check an actor eating (this is the can't eat unless edible rule):
	if the noun is an edible thing, continue the action;
	if the actor is the player, say "[regarding the noun][They're] not food." (A);
	stop the action.

Check an actor eating (this is the can't eat clothing without removing it first rule):
	unless the actor wears the noun, continue the action;
	if the actor is the player, say "(taking off [the noun] first)[command clarification break]" (A);
	try the actor trying taking off the noun;
	if the actor wears the noun, stop the action.

Check an actor eating (this is the can't eat other people's food rule):
	repeat with the owner running through the barriers between the noun and the actor:
		if the owner is a person:
			if the actor is the player, say "[The owner] [have] first claim on [regarding the noun][those]." (A);
			stop the action.

Check an actor eating (this is the can't eat portable food without carrying it rule):
	if the noun is fixed in place, continue the action;
	unless the actor comes to hold the noun, stop the action.

Carry out an actor eating (this is the standard eating rule):
	remove the noun from play.

Report an actor eating (this is the standard report eating rule):
	if the actor is the player:
		say "[We] [eat] [the noun] up." (A);
	otherwise:
		say "[The actor] [eat] [the noun] up." (B).

Section 8 - Wearing

Wearing is an action with past participle worn, applying to one thing.

Check an actor wearing something (this is the can't wear what's not held rule):
	unless the actor comes to hold the noun, stop the action.

Check an actor wearing (this is the can't wear what's not clothing rule):
	if the noun is a wearable thing, continue the action;
	if the actor is the player, say "[regarding the noun][They're] not for wearing." (A);
	stop the action.

Check an actor wearing (this is the can't wear what's already worn rule):
	unless the actor wears the noun, continue the action;
	if the actor is the player, say "[We] [have] [regarding the noun][those] on already." (A);
	stop the action.

Carry out an actor wearing (this is the standard wearing rule):
	now the actor wears the noun.

Report an actor wearing (this is the standard report wearing rule):
	if the actor is the player:
		say "[We] [put] [the noun] on." (A);
	otherwise:
		say "[The actor] [put] [the noun] on." (B).

Section 9 - Taking off

Taking off is an action with past participle taken, applying to one thing.

Does the player mean taking off something worn: it is very likely.

Check an actor taking off (this is the can't take off what's not worn rule):
	if the actor wears the noun, continue the action;
	if the actor is the player, say "[We] [do not have] [the noun] on." (A);
	stop the action.

Check an actor taking off (this is the can't exceed carrying capacity when taking off rule):
	unless the actor has no room left, continue the action;
	if the actor is the player, say "[We] [cannot carry] any more." (A);
	stop the action.

Carry out an actor taking off (this is the standard taking off rule):
	now the actor carries the noun.

Report an actor taking off (this is the standard report taking off rule):
	if the actor is the player:
		say "[We] [take] [the noun] off." (A);
	otherwise:
		say "[The actor] [take] [the noun] off." (B).

Standard Carrying Actions ends here.

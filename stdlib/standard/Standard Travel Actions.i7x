Standard Travel Actions by casetest begins here.

[The actions that move the actor.]

Section 1 - Going

Going is an action with past participle gone, applying to one visible thing.

The going action has a room called the room gone from (matched as "from").
The going action has an object called the room gone to (matched as "to").
The going action has an object called the vehicle gone by (matched as "by").
The going action has an object called the door gone through (matched as "through").
The going action has an object called the thing gone with (matched as "with").

The item-pushed-between-rooms is an object that varies.

[The room or door that lies a given way, which is a direction or a door.]
To decide which object is the exit by way of (way - an object) out of (place - an object):
	if the way is a direction, decide on the room-or-door way from the place;
	if the way is a door, decide on the way;
	decide on nothing.

To decide which object is the destination by way of (way - an object) out of (place - an object):
	let the opening be the exit by way of the way out of the place;
	if the opening is a door, decide on the other side of the opening from the place;
	decide on the opening.

Setting action variables for going (this is the standard set going variables rule):
	now the thing gone with is the item-pushed-between-rooms;
	let the place be the location of the actor;
	if the place is nothing, continue the action;
	now the room gone from is the place;
	let the conveyance be the holder of the actor;
	if the conveyance is an enterable vehicle, now the vehicle gone by is the conveyance;
	let the opening be the exit by way of the noun out of the place;
	if the opening is a door, now the door gone through is the opening;
	now the room gone to is the destination by way of the noun out of the place.

Rule for supplying a missing noun while an actor going (this is the block vaguely going rule):
	say "Say which way to go." (A).

Check an actor going when the actor is on a supporter (called the chaise) (this is the stand up before going rule):
	if the actor is the player, say "(getting off [the chaise] first)[command clarification break]" (A);
	silently try the actor trying exiting.

Check an actor going (this is the can't travel in what's not a vehicle rule):
	let the nonvehicle be the holder of the actor;
	if the nonvehicle is the room gone from or the nonvehicle is the vehicle gone by, continue the action;
	if the actor is the player:
		if the nonvehicle is a supporter:
			say "[We] [cannot go] anywhere while on [the nonvehicle]." (A);
		otherwise:
			say "[We] [cannot go] anywhere while in [the nonvehicle]." (B);
	stop the action.

Check an actor going (this is the can't go through undescribed doors rule):
	unless the door gone through is an undescribed door, continue the action;
	if the actor is the player, say "[We] [can't go] that way." (A);
	stop the action.

Check an actor going (this is the can't go through closed doors rule):
	unless the door gone through is a closed door, continue the action;
	if the actor is the player, say "(opening [the door gone through] first)[command clarification break]" (A);
	silently try the actor trying opening the door gone through;
	if the door gone through is closed, stop the action.

[Earlier rules may have changed the map.]
Check an actor going (this is the determine map connection rule):
	now the room gone to is the destination by way of the noun out of the room gone from.

Check an actor going (this is the can't go that way rule):
	if the room gone to is not nothing, continue the action;
	if the actor is the player:
		if the door gone through is nothing:
			say "[We] [can't go] that way." (A);
		otherwise:
			say "[The door gone through] [do not lead] anywhere." (B);
	stop the action.

Carry out an actor going (this is the move player and vehicle rule):
	if the vehicle gone by is nothing:
		surreptitiously move the actor to the room gone to during going;
	otherwise:
		surreptitiously move the vehicle gone by to the room gone to during going;
	if the thing gone with is not nothing, surreptitiously move the thing gone with to the room gone to during going;
	now the location is the location of the player.

To decide whether the player travels with (traveller - an object) by (conveyance - an object) pushing (load - an object):
	if the traveller is the player or the traveller encloses the player, yes;
	if the conveyance encloses the player or the load encloses the player, yes;
	no.

Carry out an actor going (this is the move floating objects rule):
	if the player travels with the actor by the vehicle gone by pushing the thing gone with, update backdrop positions.

Carry out an actor going (this is the check light in new location rule):
	if the player travels with the actor by the vehicle gone by pushing the thing gone with, surreptitiously reckon darkness.

Report an actor going (this is the describe room gone into rule):
	if the actor is the player:
		produce a room description with going spacing conventions;
		continue the action;
	let the riding be whether or not the vehicle gone by encloses the player;
	let the shunted be whether or not the thing gone with encloses the player;
	if the noun is not a direction:
		if the location is the room gone from:
			say "[The actor] [pass] through [the noun]" (K);
		otherwise:
			say "[The actor] [arrive] through [the noun]" (L);
	otherwise if the location is the room gone from or the actor encloses the player or the riding is true or the shunted is true:
		if the noun is up:
			say "[The actor] [go] upwards" (A);
		otherwise if the noun is down:
			say "[The actor] [go] downwards" (B);
		otherwise:
			say "[The actor] [go] off [noun]" (C);
	otherwise:
		let the back way be the opposite of the noun;
		if the location is not the room gone to:
			if the back way is up:
				say "[The actor] [get] down to [the room gone to]" (H);
			otherwise if the back way is down:
				say "[The actor] [get] up to [the room gone to]" (I);
			otherwise:
				say "[The actor] [get] to [the room gone to] from [the back way]" (J);
		otherwise if the room back way from the location is not the room gone from:
			say "[The actor] [turn] up" (G);
		otherwise if the back way is up:
			say "[The actor] [arrive] from overhead" (D);
		otherwise if the back way is down:
			say "[The actor] [arrive] from underneath" (E);
		otherwise:
			say "[The actor] [turn] up from [the back way]" (F);
	if the vehicle gone by is a supporter:
		say " ";
		say "riding on [the vehicle gone by]" (M);
	otherwise if the vehicle gone by is not nothing:
		say " ";
		say "riding in [the vehicle gone by]" (N);
	if the shunted is true:
		say ", shoving [the thing gone with] ahead, and [us] with it" (O);
	otherwise if the thing gone with is not nothing:
		if the riding is true:
			say ", shoving [the thing gone with] ahead" (P);
		otherwise if the location is the room gone from:
			say ", shoving [the thing gone with] off" (Q);
		otherwise:
			say ", shoving [the thing gone with] along" (R);
	if the riding is true and the shunted is false:
		say ", with [us] aboard" (S);
	say ".";
	if the riding is true or the shunted is true, try looking.

Section 2 - Entering

Entering is an action applying to one thing.

Rule for supplying a missing noun while an actor entering (this is the find what to enter rule):
	repeat with the candidate running through the direct holdings of the location of the actor:
		if the candidate is enterable:
			now the noun is the candidate;
			rule succeeds;
	continue the activity.

Check an actor entering (this is the convert enter door into go rule):
	if the noun is not a door, continue the action;
	convert to the going action on the noun.

Check an actor entering (this is the convert enter compass direction into go rule):
	if the noun is not a direction, continue the action;
	convert to the going action on the noun.

Check an actor entering (this is the can't enter what's already entered rule):
	if the noun is the actor or the common ancestor of the actor with the noun is not the noun, continue the action;
	if the actor is the player:
		if the noun is a supporter:
			say "[We] [are] on [the noun] as it is." (A);
		otherwise:
			say "[We] [are] in [the noun] as it is." (B);
	stop the action.

Check an actor entering (this is the can't enter what's not enterable rule):
	if the noun is enterable, continue the action;
	if the actor is the player:
		if the player's command includes "stand":
			say "[regarding the noun][They're] not for standing on." (A);
		otherwise if the player's command includes "sit":
			say "[regarding the noun][They're] not for sitting on." (B);
		otherwise if the player's command includes "lie":
			say "[regarding the noun][They're] not for lying on." (C);
		otherwise:
			say "[regarding the noun][They're] not for getting into." (D);
	stop the action.

Check an actor entering (this is the can't enter closed containers rule):
	unless the noun is a closed container, continue the action;
	if the actor is the player, say "[The noun] [would have] to be opened first." (A);
	stop the action.

Check an actor entering (this is the can't enter if this exceeds carrying capacity rule):
	unless the noun has no room left, continue the action;
	if the actor is the player:
		if the noun is a supporter:
			say "[The noun] [have] no space left on top." (A);
		otherwise:
			say "[The noun] [have] no space left inside." (B);
	stop the action.

Check an actor entering (this is the can't enter something carried rule):
	if the common ancestor of the actor with the noun is not the actor, continue the action;
	if the actor is the player, say "[We] [would have] to put [the noun] down first." (A);
	stop the action.

Check an actor entering (this is the implicitly pass through other barriers rule):
	if the holder of the actor is the holder of the noun, continue the action;
	let the meeting point be the common ancestor of the actor with the noun;
	while the holder of the actor is not the meeting point:
		let the current home be the holder of the actor;
		if the actor is the player:
			if the current home is a supporter or the current home is an animal:
				say "(getting off [the current home] first)[command clarification break]" (A);
			otherwise:
				say "(getting out of [the current home] first)[command clarification break]" (B);
		silently try the actor trying exiting;
		if the holder of the actor is the current home, stop the action;
	if the holder of the actor is the noun, stop the action;
	if the holder of the actor is the holder of the noun, continue the action;
	let the target be the holder of the noun;
	if the noun is attached to a whole, now the target is the holder of the target;
	while the target is not nothing and the holder of the target is not the meeting point:
		now the target is the holder of the target;
	if the target is nothing, continue the action;
	if the actor is the player:
		if the target is a supporter:
			say "(getting onto [the target] first)[command clarification break]" (C);
		otherwise if the target is a container:
			say "(getting into [the target] first)[command clarification break]" (D);
		otherwise:
			say "(entering [the target] first)[command clarification break]" (E);
	silently try the actor trying entering the target;
	if the holder of the actor is not the target, stop the action;
	convert to the entering action on the noun.

Carry out an actor entering (this is the standard entering rule):
	surreptitiously move the actor to the noun.

Report an actor entering (this is the standard report entering rule):
	if the actor is the player:
		if the noun is a supporter:
			say "[We] [get] on [the noun]." (A);
		otherwise:
			say "[We] [get] in [the noun]." (B);
	otherwise if the noun is a container:
		say "[The actor] [get] in [the noun]." (C);
	otherwise:
		say "[The actor] [get] on [the noun]." (D).

Report an actor entering (this is the describe contents entered into rule):
	if the actor is the player, describe locale for the noun.

Section 3 - Exiting

Exiting is an action applying to nothing.

The exiting action has an object called the container exited from (matched as "from").

Setting action variables for exiting (this is the standard set exiting variables rule):
	now the container exited from is the holder of the actor.

Check an actor exiting (this is the convert exit into go out rule):
	let the place be the holder of the actor;
	if the place is not a room or the room-or-door outside from the place is nothing, continue the action;
	convert to the going action on the outside.

Check an actor exiting (this is the can't exit when not inside anything rule):
	if the container exited from is not a room, continue the action;
	if the actor is the player, say "[We] [have] nothing to get out of." (A);
	stop the action.

Check an actor exiting (this is the can't exit closed containers rule):
	let the cage be the container exited from;
	unless the cage is a closed container, continue the action;
	if the actor is the player, say "[The cage] [would have] to be opened first." (A);
	stop the action.

Check an actor exiting (this is the convert exit into get off rule):
	if the container exited from is not a supporter, continue the action;
	convert to the getting off action on the container exited from.

Carry out an actor exiting (this is the standard exiting rule):
	surreptitiously move the actor to the not-counting-parts holder of the container exited from.

Report an actor exiting (this is the standard report exiting rule):
	if the actor is not the player:
		say "[The actor] [get] clear of [the container exited from]." (C);
	otherwise if the container exited from is a supporter:
		say "[We] [get] down from [the container exited from]." (A);
	otherwise:
		say "[We] [get] clear of [the container exited from]." (B).

Report an actor exiting (this is the describe room emerged into rule):
	if the actor is not the player, continue the action;
	surreptitiously reckon darkness;
	produce a room description with going spacing conventions.

Section 4 - Getting off

Getting off is an action with past participle got, applying to one thing.

Check an actor getting off (this is the can't get off things rule):
	if the actor is on the noun or the noun carries the actor, continue the action;
	if the actor is the player, say "[We] [are not] on [the noun]." (A);
	stop the action.

Carry out an actor getting off (this is the standard getting off rule):
	surreptitiously move the actor to the not-counting-parts holder of the noun.

Report an actor getting off (this is the standard report getting off rule):
	say "[The actor] [get] down from [the noun]." (A).

Report an actor getting off (this is the describe room stood up into rule):
	if the actor is the player, produce a room description with going spacing conventions.

Section 5 - Pushing it to

Pushing it to is an action applying to one thing and one visible thing.

Check an actor pushing something to (this is the can't push unpushable things rule):
	if the noun is pushable between rooms, continue the action;
	if the actor is the player, say "[The noun] [would not go] that far." (A);
	stop the action.

Check an actor pushing something to (this is the can't push to non-directions rule):
	if the second noun is a direction, continue the action;
	if the actor is the player, say "Things can be pushed only in a direction." (A);
	stop the action.

Check an actor pushing something to (this is the can't push vertically rule):
	if the second noun is not up and the second noun is not down, continue the action;
	if the actor is the player, say "[The noun] [can] be pushed only on the level." (A);
	stop the action.

Check an actor pushing something to (this is the can't push from within rule):
	unless the noun encloses the actor, continue the action;
	if the actor is the player, say "[We] [would have] to get clear of [the noun] first." (A);
	stop the action.

Check an actor pushing something to (this is the standard pushing in directions rule):
	convert to special going-with-push action.

Check an actor pushing something to (this is the block pushing in directions rule):
	if the actor is the player, say "[The noun] [would not go] that far." (A);
	stop the action.

Standard Travel Actions ends here.

Standard Minor Actions by casetest begins here.

[The actions that change nothing unless a story says that they do.]

Section 1 - Waiting

Waiting is an action applying to nothing.

Report an actor waiting (this is the standard report waiting rule):
	if the actor is the player:
		say "Time [pass]." (A);
	otherwise:
		say "[The actor] [wait] a while." (B).

Section 2 - Touching

Touching is an action applying to one thing.

Report an actor touching (this is the report touching yourself rule):
	if the noun is not the actor, continue the action;
	if the actor is the player:
		say "[We] [are] all there." (A);
	otherwise:
		say "[The actor] [put] a hand to [themselves]." (B);
	stop the action.

Report an actor touching (this is the report touching other people rule):
	if the noun is not a person, continue the action;
	if the actor is the player:
		say "[The noun] [have] not invited that." (A);
	otherwise if the noun is the player:
		say "[The actor] [put] a hand on [us]." (B);
	otherwise:
		say "[The actor] [put] a hand on [the noun]." (C);
	stop the action.

Report an actor touching (this is the report touching things rule):
	if the actor is the player:
		say "[The noun] [feel] much as expected." (A);
	otherwise:
		say "[The actor] [put] a hand on [the noun]." (B).

Section 3 - Waving

Waving is an action applying to one thing.

Check an actor waving (this is the can't wave what's not held rule):
	if the holder of the noun is the actor, continue the action;
	if the actor is the player, say "[We] [would have] to pick [regarding the noun][those] up first." (A);
	stop the action.

Report an actor waving (this is the report waving things rule):
	if the actor is the player:
		say "[We] [wave] [the noun] about." (A);
	otherwise:
		say "[The actor] [wave] [the noun] about." (B).

Section 4 - Pulling

Pulling is an action applying to one thing.

Check an actor pulling (this is the can't pull what's fixed in place rule):
	if the noun is not fixed in place, continue the action;
	if the actor is the player, say "[regarding the noun][Those] [cannot] be moved." (A);
	stop the action.

Check an actor pulling (this is the can't pull scenery rule):
	if the noun is not scenery, continue the action;
	if the actor is the player, say "[regarding the noun][Those] [do not give] an inch." (A);
	stop the action.

Check an actor pulling (this is the can't pull people rule):
	if the noun is not a person, continue the action;
	if the actor is the player, say "[The noun] [have] not invited that." (A);
	stop the action.

Report an actor pulling (this is the report pulling rule):
	if the actor is the player:
		say "[We] [pull] [the noun], to no effect." (A);
	otherwise:
		say "[The actor] [pull] [the noun], to no effect." (B).

Section 5 - Pushing

Pushing is an action applying to one thing.

Check an actor pushing something (this is the can't push what's fixed in place rule):
	if the noun is not fixed in place, continue the action;
	if the actor is the player, say "[regarding the noun][Those] [cannot] be moved." (A);
	stop the action.

Check an actor pushing something (this is the can't push scenery rule):
	if the noun is not scenery, continue the action;
	if the actor is the player, say "[regarding the noun][Those] [do not give] an inch." (A);
	stop the action.

Check an actor pushing something (this is the can't push people rule):
	if the noun is not a person, continue the action;
	if the actor is the player, say "[The noun] [have] not invited that." (A);
	stop the action.

Report an actor pushing something (this is the report pushing rule):
	if the actor is the player:
		say "[We] [push] [the noun], to no effect." (A);
	otherwise:
		say "[The actor] [push] [the noun], to no effect." (B).

Section 6 - Turning

Turning is an action applying to one thing.

Check an actor turning (this is the can't turn what's fixed in place rule):
	if the noun is not fixed in place, continue the action;
	if the actor is the player, say "[regarding the noun][Those] [cannot] be moved." (A);
	stop the action.

Check an actor turning (this is the can't turn scenery rule):
	if the noun is not scenery, continue the action;
	if the actor is the player, say "[regarding the noun][Those] [do not give] an inch." (A);
	stop the action.

Check an actor turning (this is the can't turn people rule):
	if the noun is not a person, continue the action;
	if the actor is the player, say "[The noun] [have] not invited that." (A);
	stop the action.

Report an actor turning (this is the report turning rule):
	if the actor is the player:
		say "[We] [turn] [the noun], to no effect." (A);
	otherwise:
		say "[The actor] [turn] [the noun], to no effect." (B).

Section 7 - Squeezing and rubbing

Squeezing is an action applying to one thing.

Check an actor squeezing (this is the innuendo about squeezing people rule):
	if the noun is not a person, continue the action;
	if the actor is the player, say "[The noun] [have] not invited that." (A);
	stop the action.

Report an actor squeezing (this is the report squeezing rule):
	if the actor is the player:
		say "[We] [squeeze] [the noun], to no effect." (A);
	otherwise:
		say "[The actor] [give] [the noun] a squeeze." (B).

Rubbing is an action applying to one thing.

Check an actor rubbing (this is the can't rub another person rule):
	if the noun is not a person or the noun is the actor, continue the action;
	if the actor is the player, say "[The noun] [have] not invited that." (A);
	stop the action.

Report an actor rubbing (this is the report rubbing rule):
	if the actor is the player:
		say "[We] [give] [the noun] a rub." (A);
	otherwise:
		say "[The actor] [give] [the noun] a rub." (B).

Section 8 - The other senses

Smelling is an action applying to nothing or one thing.

Rule for supplying a missing noun while an actor smelling (this is the ambient odour rule):
	now the noun is the touchability ceiling of the player.

Report an actor smelling (this is the report smelling rule):
	if the actor is the player:
		say "[We] [smell] nothing out of the ordinary." (A);
	otherwise:
		say "[The actor] [take] a sniff." (B).

Listening to is an action applying to nothing or one thing and abbreviable.

Rule for supplying a missing noun while an actor listening (this is the ambient sound rule):
	now the noun is the touchability ceiling of the player.

Report an actor listening to (this is the report listening rule):
	if the actor is the player:
		say "[We] [hear] nothing out of the ordinary." (A);
	otherwise:
		say "[The actor] [listen] hard." (B).

Tasting is an action applying to one thing.

Report an actor tasting (this is the report tasting rule):
	if the actor is the player:
		say "[The noun] [taste] much as expected." (A);
	otherwise:
		say "[The actor] [have] a taste of [the noun]." (B).

Section 9 - Gestures

Jumping is an action applying to nothing.

Report an actor jumping (this is the report jumping rule):
	if the actor is the player:
		say "[We] [jump] up and down." (A);
	otherwise:
		say "[The actor] [jump] up and down." (B).

Waving hands is an action applying to nothing.

Report an actor waving hands (this is the report waving hands rule):
	if the actor is the player:
		say "[We] [give] a wave." (A);
	otherwise:
		say "[The actor] [give] a wave." (B).

Section 10 - Actions that are always refused

Saying yes is an action with past participle said, applying to nothing.

Check an actor saying yes (this is the block saying yes rule):
	if the actor is the player, say "Nobody was asking." (A);
	stop the action.

Saying no is an action with past participle said, applying to nothing.

Check an actor saying no (this is the block saying no rule):
	if the actor is the player, say "Nobody was asking." (A);
	stop the action.

Saying sorry is an action with past participle said, applying to nothing.

Check an actor saying sorry (this is the block saying sorry rule):
	if the actor is the player, say "No harm done." (A);
	stop the action.

Burning is an action applying to one thing.

Check an actor burning (this is the block burning rule):
	if the actor is the player, say "A fire [would achieve] no good." (A);
	stop the action.

Waking up is an action with past participle woken, applying to nothing.

Check an actor waking up (this is the block waking up rule):
	if the actor is the player, say "[We] [are] as awake as [we] [can] be." (A);
	stop the action.

Thinking is an action with past participle thought, applying to nothing.

Check an actor thinking (this is the block thinking rule):
	if the actor is the player, say "Nothing comes to mind." (A);
	stop the action.

Cutting is an action with past participle cut, applying to one thing.

Check an actor cutting (this is the block cutting rule):
	if the actor is the player, say "[The noun] [are] better left whole." (A);
	stop the action.

Tying it to is an action with past participle tied, applying to two things.

Check an actor tying something to (this is the block tying rule):
	if the actor is the player, say "[There] [are] no point in that." (A);
	stop the action.

Drinking is an action with past participle drunk, applying to one thing.

Check an actor drinking (this is the block drinking rule):
	if the actor is the player, say "[regarding the noun][They're] not for drinking." (A);
	stop the action.

Swinging is an action with past participle swung, applying to one thing.

Check an actor swinging (this is the block swinging rule):
	if the actor is the player, say "[regarding the noun][They're] not for swinging." (A);
	stop the action.

Setting it to is an action with past participle set, applying to one thing and one topic.

Check an actor setting something to (this is the block setting it to rule):
	if the actor is the player, say "[The noun] [have] no settings." (A);
	stop the action.

Buying is an action with past participle bought, applying to one thing.

Check an actor buying (this is the block buying rule):
	if the actor is the player, say "[regarding the noun][They're] not for sale." (A);
	stop the action.

Climbing is an action applying to one thing.

Check an actor climbing (this is the block climbing rule):
	if the actor is the player, say "[regarding the noun][They're] not for climbing." (A);
	stop the action.

Sleeping is an action with past participle slept, applying to nothing.

Check an actor sleeping (this is the block sleeping rule):
	if the actor is the player, say "[We] [are] wide awake." (A);
	stop the action.

Standard Minor Actions ends here.

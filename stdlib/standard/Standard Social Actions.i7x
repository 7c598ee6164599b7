Standard Social Actions by casetest begins here.

[The actions that involve another person.]

Section 1 - Giving it to

Giving it to is an action with past participle given, applying to two things.

Check an actor giving something to (this is the can't give what you haven't got rule):
	unless the actor comes to hold the noun, stop the action.

Check an actor giving something to (this is the can't give to yourself rule):
	if the second noun is not the actor, continue the action;
	if the actor is the player, say "[We] [have] [the noun] already." (A);
	stop the action.

Check an actor giving something to (this is the can't give to a non-person rule):
	if the second noun is a person, continue the action;
	if the actor is the player, say "[The second noun] [cannot take] gifts." (A);
	stop the action.

Check an actor giving something to (this is the can't give clothes being worn rule):
	unless the actor wears the noun, continue the action;
	if the actor is the player, say "(taking off [the noun] first)[command clarification break]" (A);
	silently try the actor trying taking off the noun;
	if the actor wears the noun, stop the action.

Check an actor giving something to (this is the block giving rule):
	if the actor is the player, say "[The second noun] [do not take] up the offer." (A);
	stop the action.

Check an actor giving something to (this is the can't exceed carrying capacity when giving rule):
	unless the second noun has no room left, continue the action;
	if the actor is the player, say "[The second noun] [cannot carry] any more." (A);
	stop the action.

Carry out an actor giving something to (this is the standard giving rule):
	move the noun to the second noun.

Report an actor giving something to (this is the standard report giving rule):
	if the actor is the player:
		say "[We] [pass] [the noun] to [the second noun]." (A);
	otherwise if the second noun is the player:
		say "[The actor] [pass] [the noun] to [us]." (B);
	otherwise:
		say "[The actor] [pass] [the noun] to [the second noun]." (C).

Section 2 - Showing it to

Showing it to is an action with past participle shown, applying to one thing and one visible thing.

Check an actor showing something to (this is the can't show what you haven't got rule):
	unless the actor comes to hold the noun, stop the action.

Check an actor showing something to (this is the convert show to yourself to examine rule):
	if the second noun is not the actor, continue the action;
	convert to the examining action on the noun.

Check an actor showing something to (this is the block showing rule):
	if the actor is the player, say "[The second noun] [take] no notice." (A);
	stop the action.

Section 3 - Waking

Waking is an action with past participle woken, applying to one thing.

Check an actor waking (this is the block waking rule):
	if the actor is the player, say "[There] [are] no call for that." (A);
	stop the action.

Section 4 - Throwing it at

Throwing it at is an action with past participle thrown, applying to one thing and one visible thing.

Check an actor throwing something at (this is the implicitly remove thrown clothing rule):
	unless the actor wears the noun, continue the action;
	if the actor is the player, say "(taking off [the noun] first)[command clarification break]" (A);
	silently try the actor trying taking off the noun;
	if the actor wears the noun, stop the action.

Check an actor throwing something at (this is the implicitly take thrown object rule):
	unless the actor comes to hold the noun, stop the action.

Check an actor throwing something at (this is the futile to throw things at inanimate objects rule):
	if the second noun is a person, continue the action;
	if the actor is the player, say "[There] [are] no point in that." (A);
	stop the action.

Check an actor throwing something at (this is the block throwing at rule):
	if the actor is the player, say "[We] [take] aim, but [go] no further." (A);
	stop the action.

Section 5 - Attacking

Attacking is an action applying to one thing.

Check an actor attacking (this is the block attacking rule):
	if the actor is the player, say "Force [would get] [us] nowhere." (A);
	stop the action.

Section 6 - Kissing

Kissing is an action applying to one thing.

Check an actor kissing (this is the kissing yourself rule):
	if the noun is not the actor, continue the action;
	if the actor is the player, say "That [take] two." (A);
	stop the action.

Check an actor kissing (this is the block kissing rule):
	if the actor is the player, say "[The noun] [have] not invited that." (A);
	stop the action.

Section 7 - Conversation

Answering it that is an action applying to one thing and one topic.

Report an actor answering something that (this is the block answering rule):
	if the actor is the player, say "[We] [get] no answer." (A);
	stop the action.

Telling it about is an action with past participle told, applying to one thing and one topic.

Check an actor telling something about (this is the telling yourself rule):
	if the noun is not the actor, continue the action;
	if the actor is the player, say "[We] [hear] nothing new." (A);
	stop the action.

Report an actor telling something about (this is the block telling rule):
	if the actor is the player, say "[We] [get] no response." (A);
	stop the action.

Asking it about is an action applying to one thing and one topic.

Report an actor asking something about (this is the block asking rule):
	if the actor is the player, say "[We] [get] no answer." (A);
	stop the action.

Asking it for is an action applying to two things.

Check an actor asking something for (this is the asking yourself for something rule):
	if the actor is the noun and the actor is the player:
		try taking inventory;
		stop the action.

Check an actor asking something for (this is the translate asking for to giving rule):
	convert to request of the noun to perform the giving it to action with the second noun and the actor.

Standard Social Actions ends here.

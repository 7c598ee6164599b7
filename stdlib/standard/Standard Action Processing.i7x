Standard Action Processing by casetest begins here.

[The stages that every action goes through.]

Section 1 - Actions as values

To try (A - action): intrinsic "try-action".
To silently try (A - action): intrinsic "try-action-silently".
To try silently (A - action): intrinsic "try-action-silently".

To decide which object is the/-- parameter-object: decide on the item described.
To decide which object is the/-- actor-location: intrinsic "actor-location".
To decide which action is the/-- current action: intrinsic "current-action".
To decide which action is the/-- action of (A - action): intrinsic "same-value".
To decide which action name is the/-- action name part of (A - action): intrinsic "action-name-part".
To decide which object is the/-- noun part of (A - action): intrinsic "noun-part".
To decide which object is the/-- second noun part of (A - action): intrinsic "second-noun-part".
To decide which object is the/-- actor part of (A - action): intrinsic "actor-part".

To decide whether (A - action) involves (O - object): intrinsic "action-involves".

To decide whether the/-- action is silent: intrinsic "action-is-silent".
To decide whether the/-- action is not silent:
	if the action is silent, no;
	yes.

To decide whether the/-- action is a request: intrinsic "action-is-request".
To decide whether the/-- action is out of world: intrinsic "action-is-out-of-world".
To decide whether the/-- action requires light: intrinsic "action-requires-light".
To decide whether the noun needs to be (T - text): intrinsic "action-needs-noun".
To decide whether the second noun needs to be (T - text): intrinsic "action-needs-second".
To decide whether the/-- action requires a/-- touchable noun: decide on whether or not the noun needs to be "touchable".
To decide whether the/-- action requires a/-- touchable second noun: decide on whether or not the second noun needs to be "touchable".
To decide whether the/-- action requires a/-- carried noun: decide on whether or not the noun needs to be "carried".
To decide whether the/-- action requires a/-- carried second noun: decide on whether or not the second noun needs to be "carried".
To decide whether the/-- action lacks its noun: intrinsic "lacks-noun".
To decide whether the/-- action lacks its second noun: intrinsic "lacks-second".

[These try another action in place of the present one, by the same actor and as silently, and end the rule as it ends.]
To convert to (A - action name) on (O - object): intrinsic "convert-action".
To convert to request of (P - object) to perform (A - action name) with (O - object) and (Q - object):
	intrinsic "convert-to-request".
To convert to special going-with-push action: intrinsic "convert-to-push".

To decide which action is the action as asked for: intrinsic "action-as-asked".

To decide whether (A - action) comes off: intrinsic "try-action".

[Between these two, action patterns are tested against the action given.]
To suppose that the action is (A - action): intrinsic "suppose-action".
To stop supposing: intrinsic "stop-supposing".

Section 2 - The rulebooks

Action-processing is a rulebook.
Specific action-processing is a rulebook.
Setting action variables is a rulebook.
Player's action awareness is a rulebook.
Before is a rulebook.
Instead is a rulebook. The instead rules have default failure.
After is a rulebook. The after rules have default success.
Check is a rulebook.
Carry out is a rulebook.
Report is a rulebook.

Persuasion is a rulebook.
The persuasion rules have outcomes persuasion succeeds (success) and persuasion fails (failure).
Unsuccessful attempt by is a rulebook. The unsuccessful attempt by rules have default success.

The specific action-processing rulebook has a truth state called action in world.
The specific action-processing rulebook has a truth state called action keeping silent.
The specific action-processing rulebook has a rulebook called specific check rulebook.
The specific action-processing rulebook has a rulebook called specific carry out rulebook.
The specific action-processing rulebook has a rulebook called specific report rulebook.
The specific action-processing rulebook has a truth state called within the player's sight.

To decide which rulebook is the check rulebook in play: intrinsic "check-rules".
To decide which rulebook is the carry out rulebook in play: intrinsic "carry-out-rules".
To decide which rulebook is the report rulebook in play: intrinsic "report-rules".

To run (R - rule) without breaks: intrinsic "follow-without-breaks".
To decide which action based rule is the deciding rule: intrinsic "stopping-rule".
To decide whether the rule went no further: intrinsic "rule-stopped".
To forget any paragraph break: intrinsic "forget-break".
To settle any paragraph break: intrinsic "conditional-paragraph-break".

[What a variable for a rule holds until it is set.]
This is the little-used do nothing rule: make no decision.

Section 3 - Before the rules begin

Supplying a missing noun is an activity.
Supplying a missing second noun is an activity.

This is the action processing internal rule:
	say "[bracket]Only you can give that command, since it is no part of the story. [The noun] cannot.[close bracket]" (A);
	say "That needs the name of an object." (B);
	say "That cannot take the name of an object." (C);
	say "That needs a noun." (D);
	say "That cannot take a noun." (E);
	say "That needs the name of a second object." (F);
	say "That cannot take the name of a second object." (G);
	say "That needs a second noun." (H);
	say "That cannot take a second noun." (I);
	say "(After what has just happened, the rest of those commands are dropped.)" (J);
	say "That instruction makes no sense to me." (K).

This is the action vetting rule:
	if the rule-tracing level > 0 and the command controls a test, now the rule-tracing level is 0;
	if the action lacks its noun:
		carry out the supplying a missing noun activity;
		if the action lacks its noun:
			unless a paragraph break is pending:
				if the person asked is the player, say "[text of action processing internal rule response (D)][line break]";
				otherwise say "[text of action processing internal rule response (K)][line break]";
			rule fails;
	if the action lacks its second noun:
		carry out the supplying a missing second noun activity;
		if the action lacks its second noun:
			unless a paragraph break is pending, say "[text of action processing internal rule response (H)][line break]";
			rule fails.

Section 4 - Light

Visibility is a rulebook.
The visibility rules have outcomes there is sufficient light (failure) and there is insufficient light (success).

The last visibility rule (this is the can't act in the dark rule):
	if in darkness, there is insufficient light.

This is the basic visibility rule:
	if the action is a request or the actor is not the player, make no decision;
	unless the action requires light, make no decision;
	follow the visibility rules;
	unless the rule succeeded, make no decision;
	begin the printing a refusal to act in the dark activity;
	if handling the printing a refusal to act in the dark activity:
		say "[It] [are] too dark [here] to see anything." (A);
	end the printing a refusal to act in the dark activity;
	now the reason the action failed is the basic visibility rule;
	rule fails.

Section 5 - Reach

Accessibility is a rulebook.
Reaching inside is an object based rulebook.
The reaching inside rules have outcomes allow access (success) and deny access (failure).
Reaching outside is an object based rulebook.
The reaching outside rules have outcomes allow access (success) and deny access (failure).

To decide whether (P - object) gets a hand to (O - object): intrinsic "can-reach".

To decide whether a refusal to reach is wanted:
	decide on whether or not the person reaching is the player and the reaching-silently is false.

[Either name serves for any barrier, even a room.]
To decide whether (barrier - object) bars the way by (R - object based rulebook):
	now the container in question is the barrier;
	now the supporter in question is the barrier;
	follow R for the barrier;
	decide on whether or not the rule failed.

The access through barriers rule is listed last in the accessibility rules.

This is the access through barriers rule:
	let the goal be the reached-for object;
	if the location of the goal is nothing and the goal is a thing and the common ancestor of the goal with the person reaching is nothing:
		let the saved noun be the noun;
		now the noun is the goal;
		if a refusal to reach is wanted, say "[regarding the noun][Those] [are] out of reach." (A);
		now the noun is the saved noun;
		rule fails;
	repeat with the barrier running through the barriers between the person reaching and the goal:
		if the barrier bars the way by the reaching outside rules, rule fails;
	repeat with the barrier running through the barriers between the goal and the person reaching:
		if the barrier bars the way by the reaching inside rules, rule fails.

The can't reach inside rooms rule is listed last in the reaching inside rules.

This is the can't reach inside rooms rule:
	if the parameter-object is not a room, make no decision;
	let the saved noun be the noun;
	now the noun is the parameter-object;
	if a refusal to reach is wanted, say "[The noun] [are] too far away." (A);
	now the noun is the saved noun;
	deny access.

The can't reach inside closed containers rule is listed last in the reaching inside rules.

This is the can't reach inside closed containers rule:
	unless the parameter-object is a closed container, make no decision;
	let the saved noun be the noun;
	now the noun is the parameter-object;
	if a refusal to reach is wanted, say "[The noun] [would have] to be opened first." (A);
	now the noun is the saved noun;
	deny access.

The can't reach outside closed containers rule is listed last in the reaching outside rules.

This is the can't reach outside closed containers rule:
	unless the parameter-object is a closed container, make no decision;
	let the saved noun be the noun;
	now the noun is the parameter-object;
	if a refusal to reach is wanted, say "[The noun] [would have] to be opened first." (A);
	now the noun is the saved noun;
	deny access.

To decide whether (O - object) has no substance:
	decide on whether or not O is a direction or O is a region or O is an abstract object.

This is the basic tangibility rule:
	if the action is a request, make no decision;
	if the action requires a touchable noun and the noun has no substance:
		if the actor is the player, say "[The noun] [are] nothing that can be touched." (A);
	otherwise if the action requires a touchable second noun and the second noun has no substance:
		if the actor is the player, say "[The second noun] [are] nothing that can be touched." (B);
	otherwise:
		make no decision;
	now the reason the action failed is the basic tangibility rule;
	rule fails.

To decide whether the actor reaches what the action needs:
	if the action requires a touchable noun and the noun is not nothing:
		unless the actor gets a hand to the noun, no;
	if the action requires a touchable second noun and the second noun is not nothing:
		unless the actor gets a hand to the second noun, no;
	yes.

This is the basic accessibility rule:
	if the action is a request, make no decision;
	if the action requires a touchable noun and the noun has no substance:
		if the actor is the player, say "That is nothing that can be touched." (A);
	otherwise if the actor reaches what the action needs:
		make no decision;
	now the reason the action failed is the basic accessibility rule;
	rule fails.

Section 6 - Carrying

Implicitly taking something is an activity.

The standard implicit taking rule is listed last in the for implicitly taking rules.

This is the standard implicit taking rule:
	let the item be the parameter-object;
	let the saved noun be the noun;
	let the saved second noun be the second noun;
	now the noun is the item;
	now the second noun is the actor;
	if the actor is the player:
		say "(picking up [the noun] first)[command clarification break]" (A);
	otherwise if the player can see the actor:
		say "([the second noun] picking up [the noun] first)[command clarification break]" (B);
	now the noun is the saved noun;
	now the second noun is the saved second noun;
	silently try the actor trying taking the item.

To decide whether (bearer - object) comes to hold (O - object):
	if the bearer has O in hand, yes;
	carry out the implicitly taking activity with O;
	decide on whether or not the bearer has O in hand.

To decide whether the actor has hold of what the action needs:
	if the action requires a carried noun and the noun is not nothing:
		unless the actor comes to hold the noun, no;
	if the action requires a carried second noun and the second noun is not nothing:
		unless the actor comes to hold the second noun, no;
	yes.

This is the carrying requirements rule:
	if the action is a request or the actor has hold of what the action needs, make no decision;
	now the reason the action failed is the carrying requirements rule;
	rule fails.

Section 7 - Requests

This is the requested actions require persuasion rule:
	if the actor is the player, make no decision;
	unless the action is a request, make no decision;
	settle any paragraph break;
	follow the persuasion rules;
	if the rule succeeded:
		forget any paragraph break;
		make no decision;
	if the rule went no further, now the reason the action failed is the deciding rule;
	unless a paragraph break is pending or the story has ended:
		now the noun is the actor;
		say "[The noun] [do not care] to." (A);
	rule fails.

This is the carry out requested actions rule:
	if the actor is the player, make no decision;
	unless the action is a request, make no decision;
	let the attempt be the action as asked for;
	if the attempt comes off, rule succeeds;
	suppose that the action is the attempt;
	settle any paragraph break;
	follow the unsuccessful attempt by rules;
	let the explanation be whether or not the rule went no further;
	stop supposing;
	unless the explanation is true or a paragraph break is pending or the story has ended:
		now the noun is the actor;
		say "[The noun] [cannot] manage it." (A);
	rule succeeds.

Section 8 - The stages

This is the before stage rule: anonymously abide by the before rules.
This is the instead stage rule: anonymously abide by the instead rules.

[A rulebook that is given a value makes no paragraph breaks between its rules.]
This is the descend to specific action-processing rule:
	anonymously abide by the specific action-processing rules for nothing.

This is the end action-processing in success rule: rule succeeds.

The before stage rule is listed first in the action-processing rules.
The set pronouns from items from multiple object lists rule is listed first in the action-processing rules.
The announce items from multiple object lists rule is listed first in the action-processing rules.
The basic visibility rule is listed in the action-processing rules.
The basic tangibility rule is listed in the action-processing rules.
The basic accessibility rule is listed in the action-processing rules.
The carrying requirements rule is listed in the action-processing rules.
The instead stage rule is listed last in the action-processing rules.
The requested actions require persuasion rule is listed last in the action-processing rules.
The carry out requested actions rule is listed last in the action-processing rules.
The descend to specific action-processing rule is listed last in the action-processing rules.
The end action-processing in success rule is listed last in the action-processing rules.

The work out details of specific action rule is listed first in the specific action-processing rules.

This is the work out details of specific action rule:
	if the action is a request and the action is out of world:
		now the noun is the actor;
		say "[text of action processing internal rule response (A)][line break]";
		rule fails;
	now action in world is true;
	if the action is out of world, now action in world is false;
	now action keeping silent is whether or not the action is silent;
	now the specific check rulebook is the check rulebook in play;
	now the specific carry out rulebook is the carry out rulebook in play;
	now the specific report rulebook is the report rulebook in play.

A specific action-processing rule (this is the investigate player's awareness before action rule):
	run the player's action awareness rules without breaks;
	now within the player's sight is whether or not the rule succeeded.

A specific action-processing rule (this is the check stage rule):
	follow the specific check rulebook;
	unless the rule went no further, make no decision;
	if the rule succeeded, rule succeeds;
	now the reason the action failed is the deciding rule;
	rule fails.

A specific action-processing rule (this is the carry out stage rule):
	follow the specific carry out rulebook.

A specific action-processing rule (this is the after stage rule):
	if action in world is false, make no decision;
	follow the after rules;
	if the rule succeeded or the rule failed, rule succeeds.

A specific action-processing rule (this is the investigate player's awareness after action rule):
	if within the player's sight is true, make no decision;
	run the player's action awareness rules without breaks;
	now within the player's sight is whether or not the rule succeeded.

A specific action-processing rule (this is the report stage rule):
	if within the player's sight is true and action keeping silent is false, follow the specific report rulebook.

The last specific action-processing rule (this is the default action success rule):
	rule succeeds.

A player's action awareness rule (this is the player aware of their own actions rule):
	if the player is the actor, rule succeeds.

A player's action awareness rule (this is the player aware of actions by visible actors rule):
	if the player can see the actor, rule succeeds.

A player's action awareness rule (this is the player aware of actions on visible nouns rule):
	if the noun is a thing and the player can see the noun, rule succeeds.

A player's action awareness rule (this is the player aware of actions on visible second nouns rule):
	if the second noun is a thing and the player can see the second noun, rule succeeds.

Standard Action Processing ends here.

Dialogue Director by casetest begins here.

"Performs beats of dialogue. It is included in any story that has a dialogue section."

Section 1 - Beats, lines and choices

A dialogue beat is a kind of value.
A dialogue beat can be performed or unperformed. A dialogue beat is usually unperformed.
A dialogue beat can be recurring or non-recurring. A dialogue beat is usually non-recurring.
A dialogue beat can be voluntary or involuntary. A dialogue beat is usually voluntary.
A dialogue beat can be spontaneous or unspontaneous. A dialogue beat is usually unspontaneous.

A performance style is a kind of value. There is a performance style called spoken normally.

A dialogue line is a kind of value.
A dialogue line can be performed or unperformed. A dialogue line is usually unperformed.
A dialogue line can be recurring or non-recurring. A dialogue line is usually non-recurring.
A dialogue line can be narrated or unnarrated. A dialogue line is usually unnarrated.
A dialogue line can be elaborated or unelaborated. A dialogue line is usually unelaborated.
A dialogue line can be non-verbal or verbal. A dialogue line is usually verbal.
A dialogue line has a performance style called the written-style.

A dialogue choice is a kind of value.
A dialogue choice can be performed or unperformed. A dialogue choice is usually unperformed.
A dialogue choice can be recurring or non-recurring. A dialogue choice is usually non-recurring.
A dialogue choice can be flowing or offered. A dialogue choice is usually offered.
A dialogue choice can be story-ending.

Line-containment relates a dialogue beat to a dialogue line by intrinsic "line-containment".
Choice-containment relates a dialogue beat to a dialogue choice by intrinsic "choice-containment".
Topicality relates a dialogue beat to an object by intrinsic "topicality".
The verb to be about means the topicality relation.
Performability relates a dialogue beat (called B) to an object (called the listener) when B has its cast before the listener.
The verb to be performable to means the performability relation.

To decide whether (B - dialogue beat) has its cast before (listener - object):
	if B is performed and B is non-recurring, no;
	repeat with the member running through the list of speakers required by B:
		unless the listener can hear the member, no;
	yes.

To decide whether (B - dialogue beat) meets its conditions: intrinsic "beat-available".
To decide whether (L - dialogue line) meets its conditions: intrinsic "line-available".
To decide whether (B - dialogue beat) has not finished: intrinsic "beat-under-way".

Definition: a dialogue beat is available rather than unavailable if it meets its conditions.
Definition: a dialogue line is available rather than unavailable if it meets its conditions.
Definition: a dialogue beat is being performed if it has not finished.
Definition: a dialogue beat is ready-to-go if it is performable to the player and it is available.
Definition: a dialogue beat is relevant rather than irrelevant:
	repeat with the subject-matter running through the live conversational subject list:
		if it is about the subject-matter, yes;
	no.

To perform (B - dialogue beat): intrinsic "perform-beat".
To decide which list of objects is the/-- list of speakers required by (B - dialogue beat): intrinsic "required-speakers".
To decide which object is the/-- first speaker of (B - dialogue beat): intrinsic "first-speaker".
To decide which dialogue line is the/-- opening line of (B - dialogue beat): intrinsic "opening-line".
To decide which text is the/-- textual content of (L - dialogue line): intrinsic "line-text".
To decide which text is the/-- textual content of (C - dialogue choice): intrinsic "choice-text".
To decide which list of dialogue choices is the/-- current choice list: intrinsic "current-choices".

Section 2 - Live subjects

To decide which list of objects is the/-- live conversational subject list: intrinsic "live-subjects".
To alter the/-- live conversational subject list to (L - list of objects): intrinsic "set-live-subjects".
To make (O - object) a live conversational subject: intrinsic "raise-subject".
To clear conversational subjects: alter the live conversational subject list to {}.

To make (O - object) a dead conversational subject:
	let L be the live conversational subject list;
	remove O from L, if present;
	alter the live conversational subject list to L.

Section 3 - Performing a line

The coming speaker is an object that varies.
The coming interlocutor is an object that varies.

Performing something is an activity on dialogue lines.
The performing activity has an object called the speaker.
The performing activity has an object called the interlocutor.
The performing activity has a performance style called the style.

First before performing a dialogue line (called L) (this is the set dialogue performance variables rule):
	now the speaker is the coming speaker;
	now the interlocutor is the coming interlocutor;
	now the style is the written-style of L.

Last for performing a dialogue line (called L) (this is the default dialogue performance rule):
	let reported be whether or not L is unnarrated and L is unelaborated and L is verbal;
	if reported is true:
		say "[The speaker][unless the interlocutor is nothing] (to [the interlocutor])[end unless]: [quotation mark]";
	say "[textual content of L][if reported is true][quotation mark][end if][line break]".

Section 4 - Choices

The dialogue selection value is a number that varies.
To set the/-- dialogue selection value to (N - number): now the dialogue selection value is N.

Offering something is an activity on lists of dialogue choices.

Last for offering a list of dialogue choices (called the options) (this is the default offering dialogue choices rule):
	let the count be the number of entries in the options;
	repeat with N running from 1 to the count:
		say "([N]) [textual content of entry N of the options][line break]";
	say conditional paragraph break;
	set the dialogue selection value to a number chosen by the player from 1 to the count;
	say "[textual content of entry dialogue selection value of the options][paragraph break]".

To decide whether this action makes a dialogue choice at the (stage - text) stage: intrinsic "note-dialogue-action".
To go on with the dialogue: intrinsic "resume-dialogue".

First before doing anything when this action makes a dialogue choice at the "before" stage (this is the dialogue choices before actions rule):
	go on with the dialogue instead.

First instead of doing anything when this action makes a dialogue choice at the "instead" stage (this is the dialogue choices instead of actions rule):
	go on with the dialogue.

[The action is reported before the dialogue goes on.]
First after doing anything when this action makes a dialogue choice at the "after" stage (this is the dialogue choices after actions rule):
	continue the action.

First every turn (this is the resume dialogue rule): go on with the dialogue.

Section 5 - The director

The director-active is a truth state that varies.
The lines performed this turn is a number that varies.

[Once activated, it may speak up at once, whatever has been said this turn.]
To make the/-- dialogue/dialog director active:
	now the director-active is true;
	now the lines performed this turn is 0.

To make the/-- dialogue/dialog director passive/inactive: now the director-active is false.
To decide whether dialogue/dialog has been performed this turn: decide on whether or not the lines performed this turn > 0.

The begin a silent turn rule is listed first in the turn sequence rules.

This is the begin a silent turn rule: now the lines performed this turn is 0.

Last startup rule (this is the performing opening dialogue beat rule):
	repeat with B running through dialogue beats:
		if "[B]" in lower case is "starting beat", perform B.

A turn sequence rule (this is the dialogue direction rule):
	if the director-active is false or dialogue has been performed this turn or the story has ended, make no decision;
	repeat with the subject-matter running through the live conversational subject list:
		repeat with B running through dialogue beats which are about the subject-matter:
			if B is ready-to-go and (B is involuntary or the first speaker of B is not the player):
				perform B;
				make no decision;
	repeat with B running through spontaneous ready-to-go dialogue beats:
		clear conversational subjects;
		perform B;
		make no decision.

To decide whether dialogue/dialog about (O - object) intervenes:
	repeat with B running through ready-to-go dialogue beats which are about O:
		perform B;
		yes;
	no.

To decide whether dialogue/dialog about (O - object) led by (leader - object) intervenes:
	repeat with B running through ready-to-go dialogue beats which are about O:
		if the first speaker of B is the leader:
			perform B;
			yes;
	decide on whether or not dialogue about O intervenes.

Section 6 - Beats that are scenes

To decide whether (B - dialogue beat) lasts as long as (S - scene): intrinsic "beat-has-scene".
To cut short (B - dialogue beat): intrinsic "stop-beat".

Last when scene begins (this is the perform the scene's beat rule):
	repeat with B running through dialogue beats:
		if B lasts as long as the scene being changed and B is not being performed, perform B.

First when scene ends (this is the stop the scene's beat rule):
	repeat with B running through dialogue beats:
		if B lasts as long as the scene being changed, cut short B.

Section 7 - Talking about

Talking about is an action applying to one visible object.
The talking about action has a list of dialogue beats called the leading beats.
The talking about action has a list of dialogue beats called the other beats.

Understand "ask about [any concept]" or "talk about [any concept]" as talking about.
Understand "ask about [something]" or "talk about [something]" as talking about.

Setting action variables for an actor talking about (this is the standard set talking about variables rule):
	repeat with B running through available dialogue beats which are about the noun:
		unless B is performable to the actor, next;
		if the first speaker of B is the actor, add B to the leading beats;
		otherwise add B to the other beats.

Carry out an actor talking about (this is the standard talking about rule):
	let the earlier lines be the lines performed this turn;
	let the candidates be the leading beats;
	add the other beats to the candidates;
	repeat with B running through the candidates:
		perform B;
		if the lines performed this turn > the earlier lines, stop the action;
	if the actor is the player, say "[There] [are] no reply." (A);
	otherwise say "[The actor] [talk] about [the noun]." (B).

Section 8 - Testing

The dialogue-tracing is a truth state that varies.

Switching dialogue tracing on is an action out of world. Understand "dialogue" or "dialogue on/all" as switching dialogue tracing on.
Switching dialogue tracing off is an action out of world. Understand "dialogue off" as switching dialogue tracing off.

Carry out switching dialogue tracing on (this is the switch dialogue tracing on rule):
	now the dialogue-tracing is true;
	say "(Each beat will be announced, until you type DIALOGUE OFF.)" (A).

Carry out switching dialogue tracing off (this is the switch dialogue tracing off rule):
	now the dialogue-tracing is false;
	say "(Beats will not be announced.)" (A).

To show the steps of (B - dialogue beat): intrinsic "show-beat-steps".

To showme the/-- beat structure of (B - dialogue beat):
	say "[B] ([if B is unavailable]un[end if]available, [if B is irrelevant]ir[end if]relevant, ";
	say "[unless B is performable to the player]in[end unless]accessible, [if B is unperformed]un[end if]performed, ";
	say "[if B is non-recurring]non-[end if]recurring, [if B is unspontaneous]un[end if]spontaneous):[line break]";
	show the steps of B.

Dialogue Director ends here.

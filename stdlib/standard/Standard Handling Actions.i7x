Standard Handling Actions by casetest begins here.

[The actions that work locks, switches and lids.]

Section 1 - Locking it with

Locking it with is an action applying to two things.

To decide whether (key - an object) fits the lock of (target - an object):
	unless the target provides the property matching key, no;
	decide on whether or not the matching key of the target is the key.

Check an actor locking something with (this is the can't lock without holding the key rule):
	unless the actor comes to hold the second noun, stop the action.

Check an actor locking something with (this is the can't lock without a lock rule):
	if the noun is lockable, continue the action;
	if the actor is the player, say "[The noun] [have] no lock." (A);
	stop the action.

Check an actor locking something with (this is the can't lock what's already locked rule):
	if the noun is not locked, continue the action;
	if the actor is the player, say "[regarding the noun][They're] locked as it is." (A);
	stop the action.

Check an actor locking something with (this is the can't lock what's open rule):
	if the noun is not open, continue the action;
	if the actor is the player, say "[The noun] [would have] to be closed first." (A);
	stop the action.

Check an actor locking something with (this is the can't lock without the correct key rule):
	if the second noun fits the lock of the noun, continue the action;
	if the actor is the player, say "[The second noun] [do not turn] in the lock." (A);
	stop the action.

Carry out an actor locking something with (this is the standard locking rule):
	now the noun is locked.

Report an actor locking something with (this is the standard report locking rule):
	if the actor is the player:
		say "[We] [lock] [the noun]." (A);
	otherwise if the player can see the actor:
		say "[The actor] [lock] [the noun]." (B).

Section 2 - Unlocking it with

Unlocking it with is an action applying to two things.

Check an actor unlocking something with (this is the can't unlock without holding the key rule):
	unless the actor comes to hold the second noun, stop the action.

Check an actor unlocking something with (this is the can't unlock without a lock rule):
	if the noun is lockable, continue the action;
	if the actor is the player, say "[The noun] [have] no lock." (A);
	stop the action.

Check an actor unlocking something with (this is the can't unlock what's already unlocked rule):
	if the noun is locked, continue the action;
	if the actor is the player, say "[regarding the noun][They're] not locked." (A);
	stop the action.

Check an actor unlocking something with (this is the can't unlock without the correct key rule):
	if the second noun fits the lock of the noun, continue the action;
	if the actor is the player, say "[The second noun] [do not turn] in the lock." (A);
	stop the action.

Carry out an actor unlocking something with (this is the standard unlocking rule):
	now the noun is not locked.

Report an actor unlocking something with (this is the standard report unlocking rule):
	if the actor is the player:
		say "[We] [unlock] [the noun]." (A);
	otherwise if the player can see the actor:
		say "[The actor] [unlock] [the noun]." (B).

Section 3 - Switching on

Switching on is an action applying to one thing.

Check an actor switching on (this is the can't switch on unless switchable rule):
	if the noun can have the property "switched on", continue the action;
	if the actor is the player, say "[The noun] [have] no switch." (A);
	stop the action.

Check an actor switching on (this is the can't switch on what's already on rule):
	if the noun is not switched on, continue the action;
	if the actor is the player, say "[regarding the noun][They're] on as it is." (A);
	stop the action.

Carry out an actor switching on (this is the standard switching on rule):
	now the noun is switched on.

Report an actor switching on (this is the standard report switching on rule):
	say "[The actor] [turn] on [the noun]." (A).

Section 4 - Switching off

Switching off is an action applying to one thing.

Check an actor switching off (this is the can't switch off unless switchable rule):
	if the noun can have the property "switched on", continue the action;
	if the actor is the player, say "[The noun] [have] no switch." (A);
	stop the action.

Check an actor switching off (this is the can't switch off what's already off rule):
	if the noun is switched on, continue the action;
	if the actor is the player, say "[regarding the noun][They're] off as it is." (A);
	stop the action.

Carry out an actor switching off (this is the standard switching off rule):
	now the noun is switched off.

Report an actor switching off (this is the standard report switching off rule):
	say "[The actor] [turn] off [the noun]." (A).

Section 5 - Opening

Opening is an action applying to one thing.

Check an actor opening (this is the can't open unless openable rule):
	if the noun is openable, continue the action;
	if the actor is the player, say "[The noun] [do not open]." (A);
	stop the action.

Check an actor opening (this is the can't open what's locked rule):
	if the noun is not locked, continue the action;
	if the actor is the player, say "[regarding the noun][They're] locked." (A);
	stop the action.

Check an actor opening (this is the can't open what's already open rule):
	if the noun is not open, continue the action;
	if the actor is the player, say "[regarding the noun][They're] open as it is." (A);
	stop the action.

Carry out an actor opening (this is the standard opening rule):
	now the noun is open.

Report an actor opening (this is the reveal any newly visible interior rule):
	if the actor is not the player or the noun encloses the actor, continue the action;
	unless the noun is an opaque container and the first thing held by the noun is not nothing, continue the action;
	say "[We] [open] [the noun] and [regarding the player][find] " (A);
	list the contents of the noun, as a sentence, tersely, not listing concealed items;
	say ".";
	stop the action.

Report an actor opening (this is the standard report opening rule):
	if the actor is the player:
		say "[We] [open] [the noun]." (A);
	otherwise if the player can see the actor:
		say "[The actor] [open] [the noun]." (B);
	otherwise:
		say "[The noun] [are] opened from the other side." (C).

Section 6 - Closing

Closing is an action applying to one thing.

Check an actor closing (this is the can't close unless openable rule):
	if the noun is openable, continue the action;
	if the actor is the player, say "[The noun] [do not close]." (A);
	stop the action.

Check an actor closing (this is the can't close what's already closed rule):
	if the noun is open, continue the action;
	if the actor is the player, say "[regarding the noun][They're] closed as it is." (A);
	stop the action.

Carry out an actor closing (this is the standard closing rule):
	now the noun is closed.

Report an actor closing (this is the standard report closing rule):
	if the actor is the player:
		say "[We] [close] [the noun]." (A);
	otherwise if the player can see the actor:
		say "[The actor] [close] [the noun]." (B);
	otherwise:
		say "[The noun] [are] closed from the other side." (C).

Standard Handling Actions ends here.

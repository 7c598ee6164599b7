Standard Phrases by casetest begins here.

[Phrases and adjectives about things in space.]

Section 1 - Verbs for adaptive text

To achieve is a verb. To appreciate is a verb. To arrive is a verb. To care is a verb. To close is a verb.
To die is a verb. To discover is a verb. To drop is a verb. To eat is a verb. To feel is a verb.
To find is a verb. To get is a verb. To give is a verb. To go is a verb. To happen is a verb.
To hear is a verb. To jump is a verb. To lack is a verb. To lead is a verb. To like is a verb.
To listen is a verb. To lock is a verb. To look is a verb. To need is a verb. To open is a verb.
To pass is a verb. To pick is a verb. To provoke is a verb. To pull is a verb. To push is a verb.
To put is a verb. To rub is a verb. To say is a verb. To search is a verb. To see is a verb.
To seem is a verb. To set is a verb. To smell is a verb. To sniff is a verb. To squeeze is a verb.
To switch is a verb. To take is a verb. To talk is a verb. To taste is a verb. To touch is a verb.
To turn is a verb. To wait is a verb. To wave is a verb. To win is a verb.

Section 2 - What holds what

To decide which object is the/-- holder of (O - object): intrinsic "holder".
To decide which object is the/-- first thing held by (O - object): intrinsic "first-held".
To decide which object is the/-- next thing held after (O - object): intrinsic "next-held".
To decide which list of objects is the/-- direct holdings of (O - object): intrinsic "things-held".
To decide which object is the/-- component parts core of (O - object): intrinsic "core".
To decide which object is the/-- common ancestor of (O - object) with (P - object): intrinsic "common-ancestor".
To decide which room is the/-- location of (O - object): intrinsic "location-of".

To decide which object is the/-- not-counting-parts holder of (O - object):
	decide on the component parts core of the holder of the component parts core of O.

To decide whether (O - object) is attached to a whole: decide on whether or not the component parts core of O is not O.
To decide whether (O - object) is not attached to a whole: decide on whether or not the component parts core of O is O.

To decide which list of objects is the/-- barriers around (O - object) within (P - object): intrinsic "barriers-around".

[Whatever holds the first and not the second, innermost first.]
To decide which list of objects is the/-- barriers between (O - object) and (P - object):
	decide on the barriers around O within the common ancestor of O with P.

To decide whether (bearer - object) has (O - object) in hand:
	decide on whether or not the bearer carries O or the bearer wears O.

To decide whether (O - object) would end up within itself at (P - object):
	let the whole be the component parts core of O;
	decide on whether or not the common ancestor of the whole with P is the whole.

To decide whether (O - object) has no room left: intrinsic "is-full".
To decide whether (O - object) can have the property (P - text): intrinsic "can-have".

Section 3 - Moving

To move (O - object) to (P - object), without printing a room description or printing an abbreviated room description:
	intrinsic "move".
To remove (O - object) from play: intrinsic "remove-from-play".
To move (O - object) backdrop to all (D - description of objects): intrinsic "move-backdrop".
To update backdrop positions: intrinsic "update-backdrops".
To surreptitiously move (O - object) to (P - object): intrinsic "move-unnoticed".
To surreptitiously move (O - object) to (P - object) during going: intrinsic "move-unnoticed".

To decide whether (O - object) has a place in the world: intrinsic "on-stage" assigned by "set-on-stage".
To decide whether (O - object) has a place in every room: intrinsic "is-everywhere" assigned by "set-everywhere".

Definition: a thing is on-stage rather than off-stage if it has a place in the world.
Definition: a thing is offstage if it is off-stage.
Definition: a thing is somewhere rather than nowhere if it has a place in the world.
Definition: an object is nowhere if it is nothing.
Definition: a thing is everywhere if it has a place in every room.

Definition: a thing is carried if the player carries it.
Definition: a thing is worn if the player wears it.
Definition: a thing is held if the player holds it.

Section 4 - The map

To decide which room is the/-- front side of (D - object): intrinsic "front-side".
To decide which room is the/-- back side of (D - object): intrinsic "back-side".
To decide which object is the/-- other side of (D - object) from (R - object): intrinsic "other-side".
To decide which object is the/-- direction of (D - object) from (R - object): intrinsic "direction-of-door".
To decide which room is the/-- room (D - direction) from/of (R - object): intrinsic "room-toward".
To decide which door is the/-- door (D - direction) from/of (R - object): intrinsic "door-toward".
To decide which object is the/-- room-or-door (D - direction) from/of (R - object): intrinsic "exit-toward".
To change the/-- (D - direction) exit of (R - object) to (S - object): intrinsic "change-exit".
To change the/-- (D - direction) exit of (R - object) to nothing/nowhere: intrinsic "change-exit".

To decide which object is the/-- best route from (R - object) to (S - object), using doors or using even locked doors:
	intrinsic "best-route".
To decide which object is the/-- best route from (R - object) to (S - object) through (D - description of objects), using doors or using even locked doors:
	intrinsic "best-route".
To decide which number is the/-- number of moves from (R - object) to (S - object), using doors or using even locked doors:
	intrinsic "route-length".
To decide which number is the/-- number of moves from (R - object) to (S - object) through (D - description of objects), using doors or using even locked doors:
	intrinsic "route-length".

Definition: a room is lit rather than unlit if it is lighted.
Definition: a room is adjacent if it is adjacent to the location.

Section 5 - Light and scope

To decide whether in darkness: intrinsic "in-darkness".
To surreptitiously reckon darkness: intrinsic "reckon-light".
To decide which object is the/-- visibility-holder of (O - object): intrinsic "visibility-holder".
To decide which object is the/-- touchability ceiling of (O - object): intrinsic "touch-ceiling".
To place (O - object) in scope, but not its contents: intrinsic "place-in-scope".
To place the/-- contents of (O - object) in scope: intrinsic "place-contents-in-scope".

Deciding the scope of something is an activity.
Deciding the concealed possessions of something is an activity.

Definition: a thing is visible rather than invisible if the player can see it.
Definition: a thing is touchable rather than untouchable if the player can touch it.
Definition: a thing is audible rather than inaudible if the player can hear it.
Definition: a thing is concealed rather than unconcealed if the holder of it conceals it.

Section 6 - Time

To (R - rule) in (N - number) turn/turns from now: intrinsic "event-in-turns".
To (R - rule) in (P - time period) from now: intrinsic "event-in-minutes".
To (R - rule) at (T - time): intrinsic "event-at".

Section 7 - Figures and sounds

[A transcript has no pictures and no sound.]

A figure name is a kind of value. Figure of cover is a figure name.
A sound name is a kind of value.

To display (F - figure name), one time only: intrinsic "nothing".
To play (S - sound name), one time only: intrinsic "nothing".

Standard Phrases ends here.

Standard Relations by casetest begins here.

[The ways in which objects stand to each other in space, and the verbs for them. The left term is the holder.]

Containment relates an object to an object by intrinsic "containment".
Support relates an object to an object by intrinsic "support".
Incorporation relates an object to an object by intrinsic "incorporation".
Carrying relates an object to an object by intrinsic "carrying".
Wearing relates an object to an object by intrinsic "wearing".
Holding relates an object to an object by intrinsic "holding".
Enclosure relates an object to an object by intrinsic "enclosure".
Regional-containment relates an object to an object by intrinsic "regional-containment".
Room-containment relates an object to an object by intrinsic "room-containment".
Adjacency relates an object to an object by intrinsic "adjacency".
Leading-through relates an object to an object by intrinsic "leading-through".
Visibility relates an object to an object by intrinsic "visibility".
Audibility relates an object to an object by intrinsic "audibility".
Touchability relates an object to an object by intrinsic "touchability".
Concealment relates an object to an object by intrinsic "concealment".

The verb to contain means the containment relation.
The verb to be in means the reversed containment relation.
The verb to be inside means the reversed containment relation.
The verb to be within means the reversed containment relation.
The verb to be held in means the reversed containment relation.
The verb to be held inside means the reversed containment relation.
The verb to be contained in means the reversed containment relation.

The verb to support means the support relation.
The verb to be on top of means the reversed support relation.
The verb to be on means the reversed support relation.
The verb to be supported on means the reversed support relation.

The verb to incorporate means the incorporation relation.
The verb to be part of means the reversed incorporation relation.
The verb to be a part of means the reversed incorporation relation.
The verb to be parts of means the reversed incorporation relation.

The verb to carry means the carrying relation.
The verb to wear means the wearing relation.
The verb to hold means the holding relation.
The verb to enclose means the enclosure relation.
The verb to conceal means the concealment relation.
The verb to be adjacent to means the reversed adjacency relation.
The verb to be regionally in means the reversed regional-containment relation.
The verb to be through means the leading-through relation.

The verb to be able to see means the visibility relation.
The verb to be able to hear means the audibility relation.
The verb to be able to touch means the touchability relation.

Standard Relations ends here.

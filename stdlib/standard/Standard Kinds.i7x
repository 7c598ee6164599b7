Standard Kinds by casetest begins here.

[The kinds of object in the world, and their properties.]

Section 1 - The fundamental kinds

A room is a kind of object.
A thing is a kind of object.
A direction is a kind of object.
A door is a kind of thing.
A container is a kind of thing.
A supporter is a kind of thing.
A backdrop is a kind of thing.
A person is a kind of thing. The plural of person is people.
A region is a kind of object.

An object has a text called list grouping key.

Section 2 - Rooms and regions

A room can be privately-named or publicly-named. A room is usually publicly-named.
A room can be lighted or dark. A room is usually lighted.
A room can be visited or unvisited. A room is usually unvisited.
A room has a text called description.
A room has an object called map region.

A region can be privately-named or publicly-named. A region is usually publicly-named.

Section 3 - Things

A thing can be lit or unlit. A thing is usually unlit.
A thing can be edible or inedible. A thing is usually inedible.
A thing can be fixed in place or portable. A thing is usually portable.
A thing can be scenery.
A thing can be wearable.
A thing can be pushable between rooms.
A thing can be handled.
A thing can be privately-named or publicly-named. A thing is usually publicly-named.
A thing can be described or undescribed. A thing is usually described.
A thing can be marked for listing or unmarked for listing. A thing is usually unmarked for listing.
A thing can be mentioned or unmentioned. A thing is usually mentioned.
A thing has a text called description.
A thing has a text called initial appearance.

Scenery is usually fixed in place.

Section 4 - Directions

A direction can be privately-named or publicly-named. A direction is usually publicly-named.
A direction can be marked for listing or unmarked for listing. A direction is usually unmarked for listing.
A direction can be scenery. A direction is always scenery.
A direction has a direction called opposite.
The indefinite article of a direction is usually "the".

The north is a direction.
The northeast is a direction.
The northwest is a direction.
The south is a direction.
The southeast is a direction.
The southwest is a direction.
The east is a direction.
The west is a direction.
The up is a direction.
The down is a direction.
The inside is a direction.
The outside is a direction.

The opposite of north is south. The opposite of south is north.
The opposite of northeast is southwest. The opposite of southwest is northeast.
The opposite of northwest is southeast. The opposite of southeast is northwest.
The opposite of east is west. The opposite of west is east.
The opposite of up is down. The opposite of down is up.
The opposite of inside is outside. The opposite of outside is inside.

Understand "n" as north. Understand "s" as south. Understand "e" as east. Understand "w" as west.
Understand "ne" as northeast. Understand "nw" as northwest.
Understand "se" as southeast. Understand "sw" as southwest.
Understand "u" as up. Understand "d" as down. Understand "in" as inside. Understand "out" as outside.

The verb to be above means the mapping up relation.
The verb to be mapped above means the mapping up relation.
The verb to be below means the mapping down relation.
The verb to be mapped below means the mapping down relation.

Section 5 - Doors, containers and supporters

A door is always fixed in place.
A door is never pushable between rooms.
A door has an object called other side.

A container can be enterable.
A container can be transparent or opaque. A container is usually opaque.
A container has a number called carrying capacity. The carrying capacity of a container is usually 100.

A supporter can be enterable.
A supporter can be transparent or opaque. A supporter is always transparent.
A supporter has a number called carrying capacity. The carrying capacity of a supporter is usually 100.
A supporter is usually fixed in place.

A door can be open or closed. A door is usually closed.
A door can be openable or unopenable. A door is usually openable.
A container can be open or closed. A container is usually open.
A container can be openable or unopenable. A container is usually unopenable.

A door can be lockable.
A door can be locked or unlocked. A door is usually unlocked.
A door has an object called matching key.
A locked door is usually lockable.
A locked door is usually closed.
A lockable door is usually openable.

A container can be lockable.
A container can be locked or unlocked. A container is usually unlocked.
A container has an object called matching key.
A locked container is usually lockable.
A locked container is usually closed.
A lockable container is usually openable.

Lock-fitting relates one thing (called the matching key) to various things.
The verb to unlock means the lock-fitting relation.

Section 6 - Backdrops

A backdrop is usually scenery.
A backdrop is always fixed in place.
A backdrop is never pushable between rooms.

Section 7 - People

A person can be transparent or opaque. A person is always transparent.
A person can be female or male. A person is usually male.
A person can be neuter. A person is usually not neuter.
A person has a number called carrying capacity. The carrying capacity of a person is usually 100.

The yourself is an undescribed person. The yourself is proper-named.
The description of yourself is usually "As good-looking as ever."

A man is a kind of person. The plural of man is men.
A man is always male. A man is never neuter.
A woman is a kind of person. The plural of woman is women.
A woman is always female. A woman is never neuter.
An animal is a kind of person.

Section 8 - Devices, vehicles and holdalls

A device is a kind of thing.
A device can be switched on or switched off. A device is usually switched off.

A vehicle is a kind of container.
A vehicle is always enterable.
A vehicle is usually not portable.

A player's holdall is a kind of container.
A player's holdall is always portable.
A player's holdall is usually openable.

Section 9 - Objects that are nowhere in space

An abstract object is a kind of object.
A concept is a kind of abstract object.

Standard Kinds ends here.

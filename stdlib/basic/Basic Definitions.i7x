Basic Definitions by casetest begins here.

[The verbs, properties and use options that every program has.]

Section 1 - Relations and their verbs

Equality relates a value to a value by intrinsic "equality".
Possession relates a value to a value by intrinsic "possession".
Universal relates a value to a value by intrinsic "universal".
Meaning relates a verb to a value by intrinsic "meaning".
Provision relates a value to a value by intrinsic "provision".
Never-holding relates an object to an object by intrinsic "never-holding".
Numerically-greater-than relates a value to a value by intrinsic "greater".
Numerically-less-than relates a value to a value by intrinsic "less".
Numerically-greater-than-or-equal-to relates a value to a value by intrinsic "at-least".
Numerically-less-than-or-equal-to relates a value to a value by intrinsic "at-most".

The verb to be means the equality relation.
The verb to have means the possession relation.
The verb to relate means the universal relation.
The verb to mean means the meaning relation.
The verb to provide means the provision relation.
The verb to be greater than means the numerically-greater-than relation.
The verb to be less than means the numerically-less-than relation.
The verb to be at least means the numerically-greater-than-or-equal-to relation.
The verb to be at most means the numerically-less-than-or-equal-to relation.

Section 2 - The names of objects

An object has a text called printed name.
An object has a text called printed plural name.
An object has a text called indefinite article.
An object has a text called specification.
An object can be plural-named or singular-named. An object is usually singular-named.
An object can be proper-named or improper-named. An object is usually improper-named.
An object can be ambiguously plural.

The item described is an object that varies.

Section 3 - Use options

Use ineffectual translates as a configuration flag.
Use American dialect translates as a configuration flag.
Use the serial comma translates as a configuration flag.
Use engineering notation translates as a configuration flag.
Use printed engineering notation translates as a configuration flag.
Use command line echoing translates as a configuration flag.
Use memory economy translates as a configuration flag.
Use numbered rules translates as a configuration flag.
Use predictable randomisation translates as a configuration flag.
Use unabbreviated object names translates as a configuration flag.
Use no automatic plural synonyms translates as a configuration flag.
Use no deprecated features translates as a configuration flag.
Use no status window translates as a configuration flag.
Use telemetry recordings translates as a configuration flag.
Use authorial modesty translates as a configuration flag.
Use gn testing version translates as a configuration flag.

Use dynamic memory allocation of at least 8192 translates as a configuration value.
Use maximum text length of at least 1024 translates as a configuration value.
Use maximum indexed text length of at least 1024 translates as a configuration value.
Use index figure thumbnails of at least 50 translates as a configuration value.
Use dictionary resolution of at least 9 translates as a configuration value.

To decide whether (U - use option) has been switched on: intrinsic "option-active".
To decide which number is the/-- numerical value of (U - use option): intrinsic "option-value".

Definition: a use option is active rather than inactive if it has been switched on.

Section 4 - Values of any kind

To decide which K is the/-- first value of (V - name of kind of enumerated value of kind K): intrinsic "value-after".
To decide which K is the/-- last value of (V - name of kind of enumerated value of kind K): intrinsic "value-before".
To decide which K is (V - name of kind of enumerated value of kind K) after (X - K): intrinsic "value-after".
To decide which K is (V - name of kind of enumerated value of kind K) before (X - K): intrinsic "value-before".
To decide which number is the/-- numerical value of (X - enumerated value): intrinsic "same-value".

Section 5 - Chance

To decide which K is a/-- random (V - name of kind of value of kind K) between (A - K) and (B - K):
	intrinsic "random-between".
To decide which K is a/-- random (V - name of kind of value of kind K) from (A - K) to (B - K):
	intrinsic "random-between".
To decide whether a/-- random chance of (N - number) in (M - number) succeeds: intrinsic "random-chance".
To seed the random-number generator with (N - number): intrinsic "seed".

Section 6 - Phrases as values

To decide which K is (F - phrase nothing -> value of kind K) applied: intrinsic "apply-phrase".
To decide which L is (F - phrase value of kind K -> value of kind L) applied to (X - K): intrinsic "apply-phrase".
To decide which M is (F - phrase (value of kind K, value of kind L) -> value of kind M) applied to (X - K) and (Y - L):
	intrinsic "apply-phrase".
To decide which N is (F - phrase (value of kind K, value of kind L, value of kind M) -> value of kind N) applied to (X - K) and (Y - L) and (Z - M):
	intrinsic "apply-phrase".

To apply (F - phrase nothing -> nothing): intrinsic "apply-phrase".
To apply (F - phrase value of kind K -> nothing) to (X - K): intrinsic "apply-phrase".
To apply (F - phrase (value of kind K, value of kind L) -> nothing) to (X - K) and (Y - L): intrinsic "apply-phrase".
To apply (F - phrase (value of kind K, value of kind L, value of kind M) -> nothing) to (X - K) and (Y - L) and (Z - M):
	intrinsic "apply-phrase".

To decide which list of L is (F - phrase K -> value of kind L) applied to (entries - list of values of kind K):
	intrinsic "map".
To decide which K is the/-- (F - phrase (K, K) -> K) reduction of (entries - list of values of kind K):
	intrinsic "reduce".
To decide which list of K is the/-- filter to (D - description of K) of (entries - list of values of kind K):
	intrinsic "filter".

Basic Definitions ends here.

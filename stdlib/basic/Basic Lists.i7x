Basic Lists by casetest begins here.

[Lists of values.]

Section 1 - Reading

To decide which number is the/-- number of entries in/of/from (L - list of values): intrinsic "list-length".
To decide which K is entry (N - number) in/of/from (L - list of values of kind K):
	intrinsic "list-entry" assigned by "set-list-entry".
To decide whether (V - K) is listed in (L - list of values of kind K): intrinsic "list-holds".
To decide whether (V - K) is not listed in (L - list of values of kind K): intrinsic "list-lacks".

Definition: a list of values is empty rather than non-empty if the number of entries in it is 0.

Section 2 - Saying

To say (L - list of values) in brace notation: intrinsic "say-in-braces".
To say (L - list of objects) with definite articles: intrinsic "say-list-definite".
To say (L - list of objects) with indefinite articles: intrinsic "say-list-indefinite".

Section 3 - Adding and removing

To add (V - K) to (L - list of values of kind K), if absent: intrinsic "list-add".
To add (M - list of K) to (L - list of values of kind K), if absent: intrinsic "list-add-all".
To add (V - K) at entry (N - number) in/from (L - list of values of kind K), if absent: intrinsic "list-add".
To add (M - list of K) at entry (N - number) in/from (L - list of values of kind K), if absent: intrinsic "list-add-all".

To remove (V - K) in/from (L - list of values of kind K), if present: intrinsic "list-remove".
To remove (M - list of K) in/from (L - list of values of kind K), if present: intrinsic "list-remove-all".
To remove entry (N - number) in/from (L - list of values), if present: intrinsic "list-remove-entry".
To remove entries (N - number) to (M - number) in/from (L - list of values), if present: intrinsic "list-remove-entries".

To change (L - list of values) to have (N - number) entries/entry: intrinsic "list-resize".
To extend (L - list of values) to (N - number) entries/entry: intrinsic "list-extend".
To truncate (L - list of values) to (N - number) entries/entry: intrinsic "list-keep-first".
To truncate (L - list of values) to the/-- first (N - number) entries/entry: intrinsic "list-keep-first".
To truncate (L - list of values) to the/-- last (N - number) entries/entry: intrinsic "list-keep-last".

Section 4 - Reordering

To reverse (L - list of values): intrinsic "list-reverse".
To rotate (L - list of values): intrinsic "list-rotate".
To rotate (L - list of values) backwards: intrinsic "list-rotate-back".
To sort (L - list of values): intrinsic "list-sort".
To sort (L - list of values) in reverse order: intrinsic "list-sort-reverse".
To sort (L - list of values) in random order: intrinsic "list-shuffle".
To sort (L - list of values) in (P - value valued property) order: intrinsic "list-sort".
To sort (L - list of values) in reverse (P - value valued property) order: intrinsic "list-sort-reverse".
To sort (L - list of values of kind K) with (F - phrase (K, K) -> number): intrinsic "list-sort-with".

Basic Lists ends here.

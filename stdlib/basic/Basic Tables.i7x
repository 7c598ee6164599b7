Basic Tables by casetest begins here.

[Tables. The compiler itself knows the ways to refer to an entry.]

Section 1 - Rows

To choose a/the/-- row (N - number) in/from/of (T - table name): intrinsic "choose-row".
To choose a/the/-- row with (C - value of kind K valued table column) of (V - K) in/from (T - table name):
	intrinsic "choose-row-with".
To choose a/the/-- blank row in/from (T - table name): intrinsic "choose-blank-row".
To choose a/the/-- random row in/from (T - table name): intrinsic "choose-random-row".

To decide which number is the/-- number of rows in/from (T - table name): intrinsic "table-rows".
To decide which number is the/-- number of blank rows in/from (T - table name): intrinsic "table-blank-rows".
To decide which number is the/-- number of filled rows in/from (T - table name): intrinsic "table-filled-rows".

Definition: a table name is empty rather than non-empty if the number of filled rows in it is 0.
Definition: a table name is full rather than non-full if the number of blank rows in it is 0.

Section 2 - Blanking and sorting

To blank out the/-- whole row: intrinsic "blank-row".
To blank out the/-- whole (C - value valued table column) in/from/of (T - table name): intrinsic "blank-column".
To blank out the/-- whole of (T - table name): intrinsic "blank-table".

To sort (T - table name) in/into random order: intrinsic "table-shuffle".
To sort (T - table name) in/into (C - value valued table column) order: intrinsic "table-sort".
To sort (T - table name) in/into reverse (C - value valued table column) order: intrinsic "table-sort-reverse".
To sort (T - table name) with (F - phrase (table name, number, number) -> number): intrinsic "table-sort-with".

Section 3 - Showing

To showme the/-- contents of (T - table name): intrinsic "show-table".
To say the/-- current table row: intrinsic "show-chosen-row".
To say row (N - number) in/from table/-- (T - table name): intrinsic "show-row".
To say (C - value valued table column) in/from table/-- (T - table name): intrinsic "show-column".

Basic Tables ends here.

Basic Relations by casetest begins here.

[Searching relations.]

Section 1 - One related value

To decide whether (X - K) relates to (Y - name of kind of L) by (R - relation of values of kind K to values of kind L):
	intrinsic "has-right-term".
To decide whether (X - name of kind of K) relates to (Y - L) by (R - relation of values of kind K to values of kind L):
	intrinsic "has-left-term".
To decide which L is (Y - name of kind of L) to which/whom (X - K) relates by (R - relation of values of kind K to values of kind L):
	intrinsic "right-term".
To decide which L is (Y - name of kind of L) that/which/whom (X - K) relates to by (R - relation of values of kind K to values of kind L):
	intrinsic "right-term".
To decide which K is (X - name of kind of K) that/which/who relates to (Y - L) by (R - relation of values of kind K to values of kind L):
	intrinsic "left-term".

Section 2 - Every related value

To decide which list of K is the/-- list of (X - name of kind of K) that/which/who relate to (Y - L) by (R - relation of values of kind K to values of kind L):
	intrinsic "left-terms".
To decide which list of L is the/-- list of (Y - name of kind of L) to which/whom (X - K) relates by (R - relation of values of kind K to values of kind L):
	intrinsic "right-terms".
To decide which list of L is the/-- list of (Y - name of kind of L) that/which/whom (X - K) relates to by (R - relation of values of kind K to values of kind L):
	intrinsic "right-terms".
To decide which list of K is the/-- list of (X - name of kind of K) that/which/whom (R - relation of values of kind K to values of kind L) relates:
	intrinsic "left-domain".
To decide which list of L is the/-- list of (Y - name of kind of L) to which/whom (R - relation of values of kind K to values of kind L) relates:
	intrinsic "right-domain".
To decide which list of L is the/-- list of (Y - name of kind of L) that/which/whom (R - relation of values of kind K to values of kind L) relates to:
	intrinsic "right-domain".

Section 3 - Routes

To decide which object is the/-- next step via (R - relation of values to values) from (A - object) to (B - object):
	intrinsic "relation-next-step".
To decide which number is the/-- number of steps via (R - relation of values to values) from (A - object) to (B - object):
	intrinsic "relation-steps".

Section 4 - The relation as a whole

To decide whether (R - relation of values to values) has the shape (S - text): intrinsic "relation-shape" assigned by "set-relation-shape".

Definition: a relation of values to values is empty rather than non-empty if it has the shape "empty".
Definition: a relation of values to values is symmetric if it has the shape "symmetric".
Definition: a relation of values to values is equivalence if it has the shape "equivalence".
Definition: a relation of values to values is one-to-one if it has the shape "one-to-one".
Definition: a relation of values to values is one-to-various if it has the shape "one-to-various".
Definition: a relation of values to values is various-to-one if it has the shape "various-to-one".
Definition: a relation of values to values is various-to-various if it has the shape "various-to-various".

Basic Relations ends here.

Standard Lists by casetest begins here.

[Names and lists of objects. The layout of a list is worked out by the VM, and its wording is here.]

Section 1 - Names

This is the print protagonist internal rule:
	say "[We]" (A);
	say "[ourselves]" (B);
	say "[our] old self" (C).

Before printing the name of a thing (called the item) (this is the make named things mentioned rule):
	unless substituting text for comparison purposes, now the item is mentioned.

Last rule for printing the plural name of an object (called the item) (this is the standard printing the plural name rule):
	say the printed plural name of the item.

Printing a number of something is an activity.

The standard printing a number of something rule is listed last in the for printing a number rules.

For printing a number of something (called the item) (this is the standard printing a number of something rule):
	say "[listing group size in words] ";
	carry out the printing the plural name activity with the item.

To forget what has been mentioned: intrinsic "forget-mentions".

Section 2 - Listing

Listing contents of something is an activity.
Grouping together something is an activity.
Printing room description details of something is an activity.
Printing inventory details of something is an activity.

To list the/-- contents of (O - object), with newlines, indented, giving inventory information, as a sentence, including contents, including all contents, tersely, giving brief inventory information, using the definite article, listing marked items only, prefacing with is/are, not listing concealed items, suppressing all articles, with extra indentation and/or capitalized:
	intrinsic "list-contents".

To write the contents asked for: intrinsic "write-requested-contents".

The standard contents listing rule is listed last in the for listing contents rules.

This is the standard contents listing rule:
	write the contents asked for.

To decide whether (O - object) holds something worth listing: intrinsic "holds-listable".

To decide whether (O - object) holds something in plain view:
	repeat with the item running through the direct holdings of O:
		if the item is described and the item is unconcealed, yes;
	no.

Definition: a thing is obviously-occupied rather than possibly-unoccupied if it holds something in plain view.
Definition: a thing is falsely-unoccupied if it is possibly-unoccupied and the first thing held by it is not nothing.

To omit contents in listing: intrinsic "omit-contents".
To filter list recursion to (D - description of objects): intrinsic "filter-lists".
To unfilter list recursion: intrinsic "filter-lists".
To group (D - description of objects) together: intrinsic "group-together".
To group (D - description of objects) together giving articles: intrinsic "group-with-articles".
To group (D - description of objects) together as (T - text): intrinsic "group-as".

To say list of (D - description of objects): intrinsic "say-list".
To say a list of (D - description of objects): intrinsic "say-a-list".
To say A list of (D - description of objects): intrinsic "say-capital-a-list".
To say the list of (D - description of objects): intrinsic "say-the-list".
To say The list of (D - description of objects): intrinsic "say-capital-the-list".
To say is-are list of (D - description of objects): intrinsic "say-is-list".
To say is-are a list of (D - description of objects): intrinsic "say-is-a-list".
To say is-are the list of (D - description of objects): intrinsic "say-is-the-list".
To say a list of (D - description of objects) including contents: intrinsic "say-list-with-contents".

To say regarding list writer internals: intrinsic "regard-listed".

This is the list writer internal rule:
	say " (" (A);
	say ")" (B);
	say " and " (C);
	say "giving light" (D);
	say "closed" (E);
	say "empty" (F);
	say "closed and empty" (G);
	say "closed and giving light" (H);
	say "empty and giving light" (I);
	say "closed and empty, but giving light" (J);
	say "worn and giving light" (K);
	say "worn" (L);
	say "open" (M);
	say "open and empty" (N);
	say "closed" (O);
	say "locked" (P);
	say "holding" (Q);
	say "on [if the noun is a person]whom[otherwise]which[end if] " (R);
	say ", upon [if the noun is a person]whom[otherwise]which[end if] " (S);
	say "in [if the noun is a person]whom[otherwise]which[end if] " (T);
	say ", within [if the noun is a person]whom[otherwise]which[end if] " (U);
	say "[regarding list writer internals][are]" (V);
	say "[regarding list writer internals][are] nothing" (W);
	say "Nothing" (X);
	say "nothing" (Y).

Standard Lists ends here.

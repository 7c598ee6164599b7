Version 9 of Basic Screen Effects by casetest begins here.

"Centred text, colours, status bars and pauses, as they come out in a plain transcript."

Section 1 - Text

To center (T - text): say "[line break][T][line break]".
To center (T - text) at the/-- row (N - number): do nothing.
To show the/-- current quotation: do nothing.
To leave space: say "[paragraph break][paragraph break]".

To decide which number is the/-- chosen letter: decide on the code of the next pressed key.
To decide which number is the code of (C - unicode character): intrinsic "same-value".

Section 2 - Colours

To say default letters -- running on: intrinsic "nothing".
To say black/red/green/yellow/blue/magenta/cyan/white letters -- running on: intrinsic "nothing".
To turn the/-- background black/red/green/yellow/blue/magenta/cyan/white: do nothing.

Section 3 - The status line

The right alignment depth is a number that varies. The right alignment depth is usually 14.

Table of Ordinary Status
left	central	right
"[location]"	""	"[score]/[turn count]"

To fill the/-- status bar/line with (T - table name): draw the status window with T.
To deepen the/-- status line to (N - number) row/rows: set the status window to N rows.
To move the/-- cursor to (N - number): move the status window cursor to row N and column 1.
To right align the/-- cursor to (N - number): move the cursor to N.

Basic Screen Effects ends here.

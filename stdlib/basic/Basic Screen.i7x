Basic Screen by casetest begins here.

[The screen and the keyboard. A transcript is the main window's plain text, so colours and layout change nothing in it.]

Section 1 - Colours

A basic colour is a kind of value.
The basic colours are basic black, basic red, basic green, basic yellow, basic blue, basic magenta, basic cyan and basic white.

To say (C - basic colour) letters -- running on: intrinsic "nothing".
To say (C - basic colour) background -- running on: intrinsic "nothing".
To say default colours/colors -- running on: intrinsic "nothing".
To say reverse mode -- running on: intrinsic "nothing".
To say reverse mode off -- running on: intrinsic "nothing".

Section 2 - Layout

To decide which number is the/-- screen width: decide on 80.
To decide which number is the/-- screen height: decide on 24.
To clear the/-- screen: intrinsic "nothing".
To clear only/-- the/-- main screen/window: intrinsic "nothing".
To clear only/-- the/-- status line/window: intrinsic "nothing".
To draw the/-- status window with (T - table name): intrinsic "nothing".
To set the/-- status window to (N - number) row/rows: intrinsic "nothing".
To move the/-- status window cursor to row (R - number) and column (C - number): intrinsic "nothing".

Section 3 - The keyboard

[A key press uses up one line of the script, but a pause takes only a blank one.]
To decide which unicode character is the/-- next pressed key: intrinsic "next-key".
To decide which text is the/-- next typed line: intrinsic "next-line".
To decide which number is a/-- number chosen by the player from 1 to (N - number): intrinsic "next-number".

To wait for any key: intrinsic "any-key".
To wait for the/-- space key: intrinsic "any-key".

To pause the/-- game/story: follow the standard pause the game rule.

This is the standard pause the game rule:
	say "[conditional paragraph break]Please press SPACE to continue." (A);
	wait for the space key.

To stop the/-- game/story abruptly: intrinsic "quit-story".

Section 4 - What the interpreter can do

A glk feature is a kind of value. A glk feature can be supported or unsupported. A glk feature is usually unsupported.
The glk features are timers feature, graphics feature, basic sounds feature, sound volume feature,
sound notifications feature, hyperlinks feature, MOD sounds feature, PNG transparency feature, glk unicode feature,
unicode normalization feature, line input echo suppression feature, line input terminators feature, system clock feature,
extended sounds feature, resource streams feature, text formatting feature, graphics window mouse input feature,
grid window mouse input feature, buffer window graphics feature, graphics window graphics feature,
buffer window hyperlinks feature, grid window hyperlinks feature and graphics window character input feature.
The glk unicode feature is supported.

A glulx feature is a kind of value. A glulx feature can be supported or unsupported. A glulx feature is usually unsupported.
The glulx features are memory resizing feature, undo feature, glulx unicode feature, memory copying feature,
glulx acceleration feature, real numbers feature, extended undo feature and double precision real numbers feature.
The undo feature is supported. The glulx unicode feature is supported. The real numbers feature is supported.

Section 5 - Windows, timers and links

[Timers and links are features that this interpreter does not support, and asking for those does nothing.]
To request timer events every (N - number) milliseconds: intrinsic "nothing".
To cancel timer events: intrinsic "nothing".
To say link to command/type (T - text) -- running on: intrinsic "nothing".
To say link to press (C - unicode character) -- running on: intrinsic "nothing".
To say link to follow (R - rule) -- running on: intrinsic "nothing".
To say end link -- running on: intrinsic "nothing".

To decide which number is the/-- glk/glulx/interpreter version number: intrinsic "unsupported".
To focus the/-- main/status window: intrinsic "unsupported".
To suspend/resume text input: intrinsic "unsupported".
To decide which number is the/-- height/width of the/-- main/status window: intrinsic "unsupported".

Basic Screen ends here.

Standard Variables by casetest begins here.

[The values that describe the state of play. Hyphenated names are the library's own business.]

Section 1 - The situation

The player is a person that varies. The player is yourself.
The location is an object that varies.
The darkness witnessed is a truth state that varies.
The score is a number that varies.
The last notified score is a number that varies.
The maximum score is a number that varies.
The turn count is a number that varies.
The time of day is a time that varies. The time of day is usually 9:00 AM.

Section 2 - The current action

The action name in play is an action name that varies.
The noun is an object that varies.
The second noun is an object that varies.
The actor is a person that varies.
The person asked is an object that varies.
The reason the action failed is an action based rule that varies.
The out-of-world command is a truth state that varies.
The action-tracing is a truth state that varies.
The rule-tracing level is a number that varies.

Section 3 - Reach and concealment

The person reaching is an object that varies.
The container in question is an object that varies.
The supporter in question is an object that varies.
The particular possession is a thing that varies.
The reached-for object is an object that varies.
The reaching-silently is a truth state that varies.

Section 4 - Presentation

The command prompt is a text that varies. The command prompt is ">".
The left hand status line is a text that varies.
The left hand status line is usually "[the player's surroundings]".
The right hand status line is a text that varies.
The right hand status line is usually "[if the scoring option is active][score]/[turn count][end if]".
The listing group size is a number that varies.
The former-self name is a text that varies.
The former-self name is usually "[text of print protagonist internal rule response (C)]".

Section 5 - Bibliographic data

The story title is a text that varies. The story title is usually "Welcome".
The story author is a text that varies.
The story headline is a text that varies. The story headline is usually "An Interactive Fiction".
The story genre is a text that varies. The story genre is usually "Fiction".
The story description is a text that varies.
The story licence is a text that varies. The story licence is usually "Unspecified".
The story copyright is a text that varies.
The release number is a number that varies. The release number is usually 1.
The story creation year is a number that varies.

Section 6 - Use options

Use scoring translates as a configuration flag.
Use no scoring translates as a configuration flag.
Use full-length room descriptions translates as a configuration flag.
Use verbose room descriptions translates as a configuration flag.
Use brief room descriptions translates as a configuration flag.
Use abbreviated room descriptions translates as a configuration flag.
Use superbrief room descriptions translates as a configuration flag.
Use nameless room descriptions translates as a configuration flag.
Use undo prevention translates as a configuration flag.
Use manual pronouns translates as a configuration flag.
Use fast route-finding translates as a configuration flag.
Use default route-finding translates as a configuration flag.
Use slow route-finding translates as a configuration flag.
Use maximum things understood at once of at least 100 translates as a configuration value.

Standard Variables ends here.

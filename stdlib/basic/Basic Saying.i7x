Basic Saying by casetest begins here.

[Printing names, numbers, breaks and special characters.]

Section 1 - Objects with articles

To say a (O - object): intrinsic "say-indefinite".
To say an (O - object): intrinsic "say-indefinite".
To say A (O - object): intrinsic "say-capital-indefinite".
To say An (O - object): intrinsic "say-capital-indefinite".
To say the (O - object): intrinsic "say-definite".
To say The (O - object): intrinsic "say-capital-definite".

Section 2 - Numbers

To say (N - number) in words: intrinsic "say-number-in-words".
To say s: intrinsic "say-plural-ending".

To say (N - number) in (D - number) base (B - number) digit/digits: intrinsic "say-digits".
To say (N - number) in (D - number) digit/digits: say N in D base 10 digits.
To say (N - number) in (D - number) decimal digit/digits: say N in D base 10 digits.
To say (N - number) in (D - number) unsigned decimal digit/digits: say N in D base 10 digits.
To say (N - number) in (D - number) binary digit/digits: say N in D base 2 digits.
To say (N - number) in (D - number) octal digit/digits: say N in D base 8 digits.
To say (N - number) in (D - number) hexadecimal digit/digits: say N in D base 16 digits.

To say (N - number) in base (B - number):
	if B is 10, say N;
	otherwise say N in 1 base B digit.
To say (N - number) in decimal: say N.
To say (N - number) in unsigned decimal: say N in 1 base 10 digit.
To say (N - number) in binary: say N in 1 base 2 digit.
To say (N - number) in octal: say N in 1 base 8 digit.
To say (N - number) in hexadecimal: say N in 1 base 16 digit.

To say (R - real number) to (N - number) decimal places: intrinsic "say-real".
To say (R - real number) in decimal notation: intrinsic "say-real-decimal".
To say (R - real number) to (N - number) decimal places in decimal notation: intrinsic "say-real-decimal".
To say (R - real number) in scientific notation: intrinsic "say-real-scientific".
To say (R - real number) to (N - number) decimal places in scientific notation: intrinsic "say-real-scientific".

Section 3 - Characters that quoted text cannot hold

To say bracket -- running on: intrinsic "say-bracket".
To say close bracket -- running on: intrinsic "say-close-bracket".
To say apostrophe/' -- running on: intrinsic "say-apostrophe".
To say quotation mark -- running on: intrinsic "say-quotation-mark".

Section 4 - Breaks

To say line break -- running on: intrinsic "line-break".
To say no line break -- running on: intrinsic "nothing".
To say conditional paragraph break -- running on: intrinsic "conditional-paragraph-break".
To say paragraph break -- running on: intrinsic "paragraph-break".
To say run paragraph on -- running on: intrinsic "run-paragraph-on".
To say run paragraph on with special look spacing -- running on: intrinsic "special-look-spacing".
To say command clarification break -- running on: intrinsic "clarification-break".
To decide whether a/-- paragraph break is pending: intrinsic "break-pending".

Section 5 - Type styles

[A transcript is plain text, so these print nothing.]

To say bold type -- running on: intrinsic "nothing".
To say italic type -- running on: intrinsic "nothing".
To say roman type -- running on: intrinsic "nothing".
To say fixed letter spacing -- running on: intrinsic "nothing".
To say variable letter spacing -- running on: intrinsic "nothing".
To display the/-- boxed quotation (Q - text): intrinsic "boxed-quotation".

Basic Saying ends here.

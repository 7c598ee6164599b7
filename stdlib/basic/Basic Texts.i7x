Basic Texts by casetest begins here.

[Taking texts apart, matching them and changing them.]

Section 1 - Pieces

To decide which number is the/-- number of characters in (T - text): intrinsic "count-character".
To decide which text is character number (N - number) in (T - text): intrinsic "find-character".
To replace character number (N - number) in (changed - text) with (R - text): intrinsic "replace-character".

To decide which number is the/-- number of words in (T - text): intrinsic "count-word".
To decide which text is word number (N - number) in (T - text): intrinsic "find-word".
To replace word number (N - number) in (changed - text) with (R - text): intrinsic "replace-word".

To decide which number is the/-- number of punctuated words in (T - text): intrinsic "count-punctuated-word".
To decide which text is punctuated word number (N - number) in (T - text): intrinsic "find-punctuated-word".
To replace punctuated word number (N - number) in (changed - text) with (R - text): intrinsic "replace-punctuated-word".

To decide which number is the/-- number of unpunctuated words in (T - text): intrinsic "count-unpunctuated-word".
To decide which text is unpunctuated word number (N - number) in (T - text): intrinsic "find-unpunctuated-word".
To replace unpunctuated word number (N - number) in (changed - text) with (R - text): intrinsic "replace-unpunctuated-word".

To decide which number is the/-- number of lines in (T - text): intrinsic "count-line".
To decide which text is line number (N - number) in (T - text): intrinsic "find-line".
To replace line number (N - number) in (changed - text) with (R - text): intrinsic "replace-line".

To decide which number is the/-- number of paragraphs in (T - text): intrinsic "count-paragraph".
To decide which text is paragraph number (N - number) in (T - text): intrinsic "find-paragraph".
To replace paragraph number (N - number) in (changed - text) with (R - text): intrinsic "replace-paragraph".

Section 2 - Substitution

To decide which text is the/-- substituted form of (T - text): intrinsic "substituted-form".
To decide whether (T - text) awaits substitution: intrinsic "text-unsubstituted".
To decide whether (T - text) lacks any characters: intrinsic "text-empty".

Definition: a text is empty rather than non-empty if it lacks any characters.
Definition: a text is unsubstituted rather than substituted if it awaits substitution.

Section 3 - Case

To decide whether (T - text) is in lower case: intrinsic "is-lower-case".
To decide whether (T - text) is in upper case: intrinsic "is-upper-case".
To decide which text is (T - text) in lower case: intrinsic "lower-case".
To decide which text is (T - text) in upper case: intrinsic "upper-case".
To decide which text is (T - text) in title case: intrinsic "title-case".
To decide which text is (T - text) in sentence case: intrinsic "sentence-case".

Section 4 - Matching

To decide whether (T - text) matches the text (F - text), case insensitively: intrinsic "matches-text".
To decide whether (T - text) exactly matches the/-- text (F - text), case insensitively: intrinsic "exactly-matches-text".
To decide which number is the/-- number of times (T - text) matches the text (F - text), case insensitively:
	intrinsic "count-text".

To decide whether (T - text) matches the/-- regular expression (F - text), case insensitively: intrinsic "matches-regex".
To decide whether (T - text) exactly matches the/-- regular expression (F - text), case insensitively:
	intrinsic "exactly-matches-regex".
To decide which number is the/-- number of times (T - text) matches the/-- regular expression (F - text), case insensitively:
	intrinsic "count-regex".

To decide which text is the/-- text matching regular expression: intrinsic "match-text".
To decide which text is the/-- text matching subexpression (N - number): intrinsic "match-text".
To decide which number is the/-- first/start index of the/-- text match: intrinsic "match-first".
To decide which number is the/-- first/start index of subexpression (N - number): intrinsic "match-first".
To decide which number is the/-- last/end index of the/-- text match: intrinsic "match-last".
To decide which number is the/-- last/end index of subexpression (N - number): intrinsic "match-last".
To decide which number is the/-- length of the/-- text match: intrinsic "match-length".
To decide which number is the/-- length of subexpression (N - number): intrinsic "match-length".

Section 5 - Replacing

To replace the/-- text (F - text) in (changed - text) with (R - text), case insensitively: intrinsic "replace-text".
To replace the/-- word (F - text) in (changed - text) with (R - text): intrinsic "replace-every-word".
To replace the/-- punctuated word (F - text) in (changed - text) with (R - text): intrinsic "replace-every-punctuated-word".
To replace the/-- regular expression (F - text) in (changed - text) with (R - text), case insensitively: intrinsic "replace-regex".

Basic Texts ends here.

Basic Adaptive Text by casetest begins here.

[Text that follows the story's tense and viewpoint, and agrees with whatever was last named.]

Section 1 - Tense and viewpoint

A grammatical tense is a kind of value.
The grammatical tenses are present tense, past tense, perfect tense, past perfect tense and future tense.

A narrative viewpoint is a kind of value.
The narrative viewpoints are first person singular, second person singular, third person singular, first person plural,
second person plural and third person plural.

The story tense is a grammatical tense that varies.
The story viewpoint is a narrative viewpoint that varies. The story viewpoint is usually second person singular.

To say here: say "[if the story tense is present tense]here[otherwise]there[end if]".
To say now: say "[if the story tense is present tense]now[otherwise]then[end if]".

Section 2 - Verbs

To do is a verb.
To be able to is a verb.
To could is a verb.
To may is a verb.
To might is a verb.
To must is a verb.
To should is a verb.
To would is a verb.

To say adapt (V - verb) in (T - grammatical tense) from (P - narrative viewpoint): intrinsic "adapt".
To say adapt (V - verb) in (T - grammatical tense): say adapt V in T from the viewpoint of agreement.
To say adapt (V - verb) from (P - narrative viewpoint): say adapt V in the story tense from P.
To say adapt (V - verb): say adapt V in the story tense.

To say negate (V - verb) in (T - grammatical tense) from (P - narrative viewpoint): intrinsic "negate-verb".
To say negate (V - verb) in (T - grammatical tense): say negate V in T from the viewpoint of agreement.
To say negate (V - verb) from (P - narrative viewpoint): say negate V in the story tense from P.
To say negate (V - verb): say negate V in the story tense.

To say infinitive of (V - verb): intrinsic "say-infinitive".
To say past participle of (V - verb): intrinsic "say-past-participle".
To say present participle of (V - verb): intrinsic "say-present-participle".

To decide which relation of objects is the/-- meaning of (V - verb): intrinsic "verb-meaning".
To decide whether (V - verb) qualifies other verbs: intrinsic "verb-modal".
To decide whether (V - verb) stands for a relation: intrinsic "verb-meaningful".

Definition: a verb is modal rather than non-modal if it qualifies other verbs.
Definition: a verb is meaningful rather than meaningless if it stands for a relation.

Section 3 - What the text agrees with

To decide which narrative viewpoint is the/-- viewpoint of agreement: intrinsic "agreement".
To decide which object is the/-- prior named object: intrinsic "prior-named-object" assigned by "regard-object".
To decide whether the/-- prior naming context is plural: intrinsic "prior-naming-plural".

To say regarding (O - object): intrinsic "regard-object".
To say regarding (N - number): intrinsic "regard-number".
To say regarding (D - description of objects): intrinsic "regard-matches".

Section 4 - Pronouns

To say we: intrinsic "we".
To say We: intrinsic "We".
To say us: intrinsic "us".
To say Us: intrinsic "Us".
To say our: intrinsic "our".
To say Our: intrinsic "Our".
To say ours: intrinsic "ours".
To say Ours: intrinsic "Ours".
To say ourselves: intrinsic "ourselves".
To say Ourselves: intrinsic "Ourselves".
To say they: intrinsic "they".
To say They: intrinsic "They".
To say them: intrinsic "them".
To say Them: intrinsic "Them".
To say their: intrinsic "their".
To say Their: intrinsic "Their".
To say theirs: intrinsic "theirs".
To say Theirs: intrinsic "Theirs".
To say themselves: intrinsic "themselves".
To say Themselves: intrinsic "Themselves".
To say those: intrinsic "those-accusative".
To say Those: intrinsic "Those-nominative".
To say possessive: intrinsic "possessive".
To say Possessive: intrinsic "Possessive".
To say it: intrinsic "it".
To say It: intrinsic "It".
To say there: intrinsic "there".
To say There: intrinsic "There".
To say it's: intrinsic "it's".
To say It's: intrinsic "It's".
To say there's: intrinsic "there's".
To say There's: intrinsic "There's".
To say they're: intrinsic "they're".
To say They're: intrinsic "They're".
To say those in the nominative: intrinsic "those-nominative".
To say Those in the nominative: intrinsic "Those-nominative".
To say those in the accusative: intrinsic "those-accusative".
To say Those in the accusative: intrinsic "Those-accusative".

Basic Adaptive Text ends here.

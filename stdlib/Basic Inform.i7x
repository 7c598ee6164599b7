Version 1 of Basic Inform by casetest begins here.

"The verbs, phrases and adjectives that need no model world."

Include Basic Definitions by casetest.
Include Basic Saying by casetest.
Include Basic Arithmetic by casetest.
Include Basic Texts by casetest.
Include Basic Lists by casetest.
Include Basic Tables by casetest.
Include Basic Relations by casetest.
Include Basic Rules by casetest.
Include Basic Adaptive Text by casetest.
Include Basic Files by casetest.
Include Basic Screen by casetest.

Basic Inform ends here.

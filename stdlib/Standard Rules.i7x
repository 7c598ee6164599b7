Version 1 of the Standard Rules by casetest begins here.

"The world model, the turn sequence, and the standard actions and activities of interactive fiction."

Include Standard Relations by casetest.
Include Standard Kinds by casetest.
Include Standard Variables by casetest.

The Standard Rules end here.

Version 1 of the Standard Rules by casetest begins here.

"The world model, the turn sequence, and the standard actions and activities of interactive fiction."

Include Standard Relations by casetest.
Include Standard Kinds by casetest.
Include Standard Variables by casetest.
Include Standard Phrases by casetest.
Include Standard Lists by casetest.
Include Standard Scenes by casetest.
Include Standard Turns by casetest.
Include Standard Action Processing by casetest.
Include Standard Parser by casetest.
Include Standard Locales by casetest.
Include Standard Endings by casetest.
Include Standard Carrying Actions by casetest.
Include Standard Travel Actions by casetest.
Include Standard Looking Actions by casetest.
Include Standard Handling Actions by casetest.
Include Standard Social Actions by casetest.
Include Standard Minor Actions by casetest.
Include Standard Out Of World Actions by casetest.
Include Standard Grammar by casetest.
Include Standard Testing by casetest.

The Standard Rules end here.

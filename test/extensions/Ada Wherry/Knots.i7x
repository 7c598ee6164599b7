Version 2.1 of Knots by Ada Wherry begins here.

"Rope for tying up boats."

Chapter 1 - Tackle

Section 1 - Rope

The painter is a thing. The description of the painter is "Six feet of hemp."

Section 2 - Strain

Instead of pulling the painter (this is the holding fast rule): say "It holds."

Knots ends here.

---- DOCUMENTATION ----

Nothing here is read, not even a lone " mark.

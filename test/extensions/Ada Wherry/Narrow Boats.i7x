Narrow Boats (for Z-machine only) by Ada Wherry begins here.

The cleat is a thing.

Narrow Boats ends here.

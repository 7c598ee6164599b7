Twice Ended by Ada Wherry begins here.

The cleat is a thing.

Twice Ended ends here.

Twice Ended ends here.

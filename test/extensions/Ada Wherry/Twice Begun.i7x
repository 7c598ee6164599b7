Twice Begun by Ada Wherry begins here.

The cleat is a thing.

Twice Begun by Ada Wherry begins here.

Twice Begun ends here.

Renamed by Ada Wherry begins here.

The cleat is a thing.

Cleats ends here.

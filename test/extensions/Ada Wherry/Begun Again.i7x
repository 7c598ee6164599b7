Begun Again by Ada Wherry begins here.

The cleat is a thing.

Begun Again ends here.

Begun Again by Ada Wherry begins here.

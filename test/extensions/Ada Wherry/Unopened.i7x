The cleat is a thing.

Unopened ends here.

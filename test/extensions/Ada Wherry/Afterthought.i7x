Afterthought by Ada Wherry begins here.

Afterthought ends here.

The cleat is a thing.

Basic Files by casetest begins here.

[External files. They are kept in memory, and each play starts with none.]

An external file is a kind of value.

To write (T - text) to (F - external file): intrinsic "write-text".
To append (T - text) to (F - external file): intrinsic "append-text".
To say text of (F - external file): intrinsic "say-file".
To write (F - external file) from (T - table name): intrinsic "write-table".
To read (F - external file) into (T - table name): intrinsic "read-table".
To decide whether (F - external file) exists: intrinsic "file-exists".
To decide whether ready to read (F - external file): intrinsic "file-ready".
To mark (F - external file) as ready to read: intrinsic "mark-file-ready".
To mark (F - external file) as not ready to read: intrinsic "mark-file-unready".

Basic Files ends here.

Basic Arithmetic by casetest begins here.

[Numbers, real numbers, units and times. The kind that an operation gives follows from the dimensions of its operands.]

Section 1 - Operations

To decide which arithmetic value is (X - arithmetic value) + (Y - arithmetic value): intrinsic "add".
To decide which arithmetic value is (X - arithmetic value) plus (Y - arithmetic value): intrinsic "add".
To decide which arithmetic value is (X - arithmetic value) - (Y - arithmetic value): intrinsic "subtract".
To decide which arithmetic value is (X - arithmetic value) minus (Y - arithmetic value): intrinsic "subtract".
To decide which arithmetic value is (X - arithmetic value) * (Y - arithmetic value): intrinsic "multiply".
To decide which arithmetic value is (X - arithmetic value) times (Y - arithmetic value): intrinsic "multiply".
To decide which arithmetic value is (X - arithmetic value) multiplied by (Y - arithmetic value): intrinsic "multiply".
To decide which arithmetic value is (X - arithmetic value) / (Y - arithmetic value): intrinsic "divide".
To decide which arithmetic value is (X - arithmetic value) divided by (Y - arithmetic value): intrinsic "divide".
To decide which arithmetic value is remainder after dividing (X - arithmetic value) by (Y - arithmetic value): intrinsic "remainder".
To decide which arithmetic value is (X - arithmetic value) to the nearest (Y - arithmetic value): intrinsic "round-to".
To decide which arithmetic value is the/-- square root of (X - arithmetic value): intrinsic "square-root".
To decide which arithmetic value is the/-- real square root of (X - arithmetic value): intrinsic "real-square-root".
To decide which arithmetic value is the/-- cube root of (X - arithmetic value): intrinsic "cube-root".

Definition: a number is even rather than odd if the remainder after dividing it by 2 is 0.
Definition: a number is positive if it is greater than 0.
Definition: a number is negative if it is less than 0.

Section 2 - Real numbers

To decide which real number is plus infinity: decide on 1.0 divided by 0.0.
To decide which real number is minus infinity: decide on -1.0 divided by 0.0.
To decide which number is (R - real number) to the/-- nearest whole number: intrinsic "int".
To decide which real number is (R - real number) to the power (P - real number): intrinsic "power".
To decide which real number is (R - real number) degrees: decide on R times 0.01745329252.
To decide which real number is the/-- reciprocal of (R - real number): decide on 1.0 divided by R.
To decide which real number is the/-- logarithm to base (N - number) of (R - real number):
	decide on (the logarithm of R) divided by (the logarithm of N).

To decide which real number is the/-- ceiling of (R - real number): intrinsic "ceiling".
To decide which real number is the/-- floor of (R - real number): intrinsic "floor".
To decide which real number is the/-- absolute value of (R - real number): intrinsic "abs".
To decide which real number is the/-- exponential of (R - real number): intrinsic "exp".
To decide which real number is the/-- natural/-- logarithm of (R - real number): intrinsic "log".
To decide which real number is the/-- sine of (R - real number): intrinsic "sin".
To decide which real number is the/-- cosine of (R - real number): intrinsic "cos".
To decide which real number is the/-- tangent of (R - real number): intrinsic "tan".
To decide which real number is the/-- arcsine of (R - real number): intrinsic "arcsin".
To decide which real number is the/-- arccosine of (R - real number): intrinsic "arccos".
To decide which real number is the/-- arctangent of (R - real number): intrinsic "arctan".
To decide which real number is the/-- hyperbolic sine of (R - real number): intrinsic "sinh".
To decide which real number is the/-- hyperbolic cosine of (R - real number): intrinsic "cosh".
To decide which real number is the/-- hyperbolic tangent of (R - real number): intrinsic "tanh".
To decide which real number is the/-- hyperbolic arcsine of (R - real number): intrinsic "arcsinh".
To decide which real number is the/-- hyperbolic arccosine of (R - real number): intrinsic "arccosh".
To decide which real number is the/-- hyperbolic arctangent of (R - real number): intrinsic "arctanh".

To decide whether (R - real number) has an infinite magnitude: intrinsic "real-infinite".
To decide whether (R - real number) has no magnitude: intrinsic "real-nonexistent".

Definition: a real number is positive if it is greater than 0.0.
Definition: a real number is negative if it is less than 0.0.
Definition: a real number is infinite rather than finite if it has an infinite magnitude.
Definition: a real number is nonexistent rather than existent if it has no magnitude.

Section 3 - Times

To say (T - time) in words: intrinsic "say-time-in-words".
To decide which time period is (N - number) minute/minutes: intrinsic "same-value".
To decide which time period is (N - number) hour/hours: decide on (N times 60) minutes.
To decide which time is (P - time period) before (T - time): decide on T minus P.
To decide which time is (P - time period) after (T - time): decide on T plus P.
To decide which number is the/-- minutes part of (T - time): intrinsic "minutes-part".
To decide which number is the/-- hours part of (T - time): intrinsic "hours-part".
To decide which number is the/-- minutes part of (P - time period): intrinsic "minutes-part".
To decide which number is the/-- hours part of (P - time period): intrinsic "hours-part".

[For these, the day begins at 4 AM.]
To decide whether (T - time) is before (U - time): decide on whether or not T minus 4 hours is less than U minus 4 hours.
To decide whether (T - time) is after (U - time): decide on whether or not U is before T.

Basic Arithmetic ends here.

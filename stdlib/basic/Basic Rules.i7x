Basic Rules by casetest begins here.

[Following rules and carrying out activities.]

Section 1 - Rules

To follow (R - value based rule producing values): intrinsic "follow".
To follow (R - value of kind K based rule producing values) for (V - K): intrinsic "follow".
To decide which K is (X - name of kind of K) produced by (R - value based rule producing values of kind K):
	intrinsic "produced-by".
To decide which L is (X - name of kind of L) produced by (R - value of kind K based rule producing values of kind L) for (V - K):
	intrinsic "produced-by".

To decide whether the/-- rule succeeded: intrinsic "rule-succeeded".
To decide whether the/-- rule failed: intrinsic "rule-failed".
To decide which rulebook outcome is the/-- outcome of the rulebook: intrinsic "rulebook-outcome".
To decide whether (R - value based rulebook producing values) lists no rules: intrinsic "rulebook-empty".

Definition: a value based rulebook producing values is empty rather than non-empty if it lists no rules.

Section 2 - Activities

To carry out the/-- (A - activity on values) activity: intrinsic "carry-out".
To carry out the/-- (A - activity on values of kind K) activity with (V - K): intrinsic "carry-out".
To begin the/-- (A - activity on values) activity: intrinsic "begin-activity".
To begin the/-- (A - activity on values of kind K) activity with (V - K): intrinsic "begin-activity".
To decide whether handling the/-- (A - activity on values) activity: intrinsic "handling-activity".
To decide whether handling the/-- (A - activity on values of kind K) activity with (V - K): intrinsic "handling-activity".
To end the/-- (A - activity on values) activity: intrinsic "end-activity".
To end the/-- (A - activity on values of kind K) activity with (V - K): intrinsic "end-activity".
To abandon the/-- (A - activity on values) activity: intrinsic "abandon-activity".
To abandon the/-- (A - activity on values of kind K) activity with (V - K): intrinsic "abandon-activity".

To decide whether (A - activity on values) has been begun: intrinsic "activity-under-way".
To decide whether (A - activity on values) lists no rules: intrinsic "activity-empty".

Definition: an activity on values is going on if it has been begun.
Definition: an activity on values is empty rather than non-empty if it lists no rules.

Section 3 - The activities that printing uses

Printing the name of something is an activity.
Printing the plural name of something is an activity.
Issuing the response text of something is an activity on responses.

To decide whether substituting text for comparison purposes: intrinsic "peeking".
To print the plain name of (O - object): intrinsic "say-printed-name".
To print the response being issued: intrinsic "say-issued-response".

Last rule for printing the name of an object (called the item) (this is the standard name printing rule):
	print the plain name of the item.

Last rule for issuing the response text (this is the standard issuing the response text rule):
	print the response being issued.

Basic Rules ends here.

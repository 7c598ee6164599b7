/**
 * A value known before play, in the form that it has at run time (see vm/value.ts). A `pending` one, such as a text
 * with substitutions, a topic or an action, needs code: it indexes `Linkage.pendingValues`.
 */
export type Constant = number | string | readonly Constant[] | { readonly pending: number };

/** Routines are numbered on from one layer to the next. */
export type RoutineId = number;

import { messages } from '../problem.js';

export const nowProblems = messages({
  PM_BadNow1: (words: string) =>
    `'${words}' is decided by a phrase, so it can be tested but not brought about. Change whatever it depends on.`,
  PM_BadNow2: (words: string) => `'now' makes one change, and '${words}' asks for several. Give each its own 'now'.`,
  PM_BadNow3: (words: string) =>
    `'${words}' is not a fact about the present state of things, so 'now' cannot change it.`,
  PM_CantForceRelation: () =>
    `'now' cannot tell what to change to make this so. It can set a variable or property, move a thing, or change ` +
    `a relation that is not worked out from other facts.`,
  PM_CantForceAdjective: (name: string) =>
    `'${name}' is worked out from a definition, so 'now' cannot set it. Change whatever the definition tests.`,
  PM_CantForceExistence: () =>
    `this does not say which one is to change. Name it, choose it with 'a random', or change them 'all'.`,
  PM_CantForceGeneralised: () => `this says how many are to change, but not which. 'now' can work on 'all' or 'none'.`,
  PM_CantForceCalling: () => `'now' finds nothing out, so it has nothing to name with '(called …)'. Use 'let' first.`,
  PM_CantChangeKind: (kind: string) => `kinds are settled before play, so nothing can become ${kind}. Use a property.`,
  PM_CantChangeNamedConstant: () =>
    `a named value always means itself, and cannot become another. Change the variable or property that holds it.`,
  PM_CantEquateValues: () => `one object cannot become another. To change which is meant, keep it in a variable.`,
  PM_CantChangeEverywhere: () =>
    `'not everywhere' does not say where it should be. Move it somewhere, or make it 'nowhere'.`,
});

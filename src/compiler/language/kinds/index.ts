export { commonKind, isObjectKind, isSubkind, matchKind, type Match } from './match.js';
export { kindName } from '../../../image/kind-name.js';
export { parseKind, type KindOptions } from './parse.js';
export { declaresVariable, isDefinite, substitute, variablesIn, type Bindings } from './variables.js';

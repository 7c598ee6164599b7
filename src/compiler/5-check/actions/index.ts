export { tryActionCondition } from './conditions.js';
export { refuseActionValue, tryActionValue } from './values.js';

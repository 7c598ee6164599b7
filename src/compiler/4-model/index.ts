import type { InitialState } from '../../image/initial-state.js';
import type { Assertions } from '../3-assertions/index.js';
import type { Problems } from '../problems/problem.js';
import { buildTree } from './containment.js';
import { settleKinds } from './kinds.js';
import { completeMap } from './map.js';
import type { Model } from './model.js';
import { completeNames } from './naming.js';
import { PropertyTable } from './properties.js';
import { storePairs } from './relations.js';
import { Survey } from './survey.js';
import { initialProperties, initialVariables, recordAppearances, recordProperties } from './values.js';

export type { Model };

const EMPTY: InitialState = {
  objectOrder: [],
  parents: [],
  attachment: [],
  properties: [],
  variables: [],
  pairs: [],
  exits: [],
  presences: [],
};

function initialState(survey: Survey): InitialState {
  const table = new PropertyTable(survey);
  recordProperties(survey, table);
  const pairs = storePairs(survey, table);
  const variables = initialVariables(survey);
  const map = completeMap(survey, table);
  const tree = buildTree(survey, map, table);
  table.applyImplications();
  recordAppearances(survey, table);
  completeNames(survey, table);
  return { ...tree, properties: initialProperties(survey, table), variables, pairs, exits: map.exits };
}

/** A story can change any of the library's defaults, so each layer is completed from all the inferences. */
export function model(assertions: Assertions, _base: Model | undefined, problems: Problems): Model {
  const survey = new Survey(assertions, problems);
  settleKinds(survey);
  const initial = problems.failed ? EMPTY : initialState(survey);
  const { settings, headings, deferred } = assertions;
  return { settings, headings, world: survey.world, initial, deferred };
}

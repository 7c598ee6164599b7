import type { RuleId } from '../../../image/symbols/declarations.js';
import type { Deferred } from '../../language/declared.js';
import { checkNamedAction } from '../actions/named.js';
import type { Checker } from '../checker.js';
import { RuleCatalogue, type CheckedRules } from './catalogue.js';
import { RuleDefiner } from './definitions.js';
import { checkEventIsSet, readEvent } from './events.js';
import { readListing, type Listing } from './listing.js';
import { checkSceneAnchor } from './scenes.js';

export type { CheckedRules } from './catalogue.js';

/** The first rulebook in which a sentence puts the rule, or that holds a rule for which it substitutes. */
function listedIn(rule: RuleId, listings: readonly Listing[], catalogue: RuleCatalogue): RuleId | undefined {
  const change = listings.find(({ rules, change }) => rules.includes(rule) && change.type !== 'out')?.change;
  if (change?.type !== 'override') return change?.rulebook;
  return change.replaced === undefined ? undefined : catalogue.homes[change.replaced];
}

/** Checks a layer's rules, named actions and scene anchors. Sentences about listing apply after all rules are filed. */
export function checkRules(
  deferred: readonly Deferred[],
  base: CheckedRules | undefined,
  checker: Checker,
): CheckedRules {
  const { problems } = checker;
  const catalogue = new RuleCatalogue(base, checker);
  const definer = new RuleDefiner(catalogue, checker);
  const events = [...(base?.tables.events ?? [])];
  const sceneAnchors = [...(base?.tables.sceneAnchors ?? [])];
  const namedActions = [...(base?.tables.namedActions ?? [])];
  const listings: Listing[] = [];

  for (const item of deferred) {
    if (item.type === 'listing') problems.attempt(item.words, () => listings.push(readListing(item.words, checker)));
  }
  for (const item of deferred) {
    if (item.type === 'named-action') {
      problems.attempt(item.words, () => namedActions.push(checkNamedAction(item.words, checker)));
    } else if (item.type === 'scene-anchor') {
      problems.attempt(item.words, () => sceneAnchors.push(checkSceneAnchor(item.words, sceneAnchors, checker)));
    } else if (item.type === 'rule') {
      const { rule, preamble } = item;
      problems.attempt(preamble.length > 0 ? preamble : checker.world.rules[rule].place, () => {
        const isEvent = preamble[0]?.text === 'at';
        if (isEvent) events.push(readEvent(rule, preamble, checker));
        if (preamble.length > 0 && !isEvent) definer.defineFiled(item);
        else definer.defineUnfiled(item, listedIn(rule, listings, catalogue) ?? catalogue.homes[rule]);
        if (isEvent) checkEventIsSet(preamble, deferred);
      });
    }
  }
  // A rule that was refused is in no rulebook, and a sentence that mentions it would only be refused in its turn.
  if (!problems.failed) for (const listing of listings) problems.attempt(listing.words, () => catalogue.apply(listing));

  const { code, rulebooks, bookings, specificities, homes } = catalogue;
  const reasons = { ...base?.tables.reasons, ...catalogue.reasons() };
  return { tables: { code, rulebooks, reasons, events, sceneAnchors, namedActions }, bookings, specificities, homes };
}

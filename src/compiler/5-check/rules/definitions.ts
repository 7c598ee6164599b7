import { KINDS } from '../../../image/kind.js';
import type { ActionId, RuleId } from '../../../image/symbols/declarations.js';
import type { Deferred } from '../../language/declared.js';
import { placeOf, rawText, type Words } from '../../language/words.js';
import { ruleProblems } from '../../problems/check/rules.js';
import { refuse } from '../../problems/problem.js';
import { startsWith } from '../actions/names.js';
import type { ActionPattern } from '../actions/pattern.js';
import { allOf } from '../actions/terms.js';
import type { Checker } from '../checker.js';
import { splitOccasions } from '../conditions/occasions.js';
import type { RuleCatalogue } from './catalogue.js';
import { isFixed } from './filing.js';
import { checkGuard, type Guard } from './guard.js';
import { readPreamble, type Preamble } from './preamble.js';

export type RuleDefinition = Extract<Deferred, { type: 'rule' }>;

const IN_WORLD_ONLY: ReadonlySet<string> = new Set(['before rulebook', 'instead rulebook', 'after rulebook']);

/** The only actions that a pattern can match, where it lists them. */
function actionsOf(action: ActionPattern | undefined): readonly ActionId[] | undefined {
  return action && action.listed > 0 && action.named.length === 0 && !action.excluding ? action.actions : undefined;
}

/** Checks rules in source order, and files each in the rulebook that its preamble names. */
export class RuleDefiner {
  private readonly everyAction: readonly ActionId[];
  /** What "doing it" stands for. */
  private previousPattern: Words = [];

  constructor(
    private readonly catalogue: RuleCatalogue,
    private readonly checker: Checker,
  ) {
    this.everyAction = checker.world.actions.map((_, id) => id);
  }

  /** For a rule with no conditions. It can use the variables and outcomes of a rulebook that it is listed in. */
  defineUnfiled(definition: RuleDefinition, listedIn: RuleId | undefined): void {
    this.define(definition, listedIn, []);
    if (listedIn !== undefined) this.catalogue.homes[definition.rule] = listedIn;
  }

  defineFiled(definition: RuleDefinition): void {
    const preamble = readPreamble(definition.preamble, this.checker);
    const words = this.withoutDoingIt(preamble.applicability);
    const guard = this.define(definition, preamble.rulebook, words, preamble.stage !== undefined);
    if (guard.action) this.previousPattern = splitOccasions(words)?.rest ?? words;
    const rulebook = this.rulebookFor(preamble, guard);
    if (isFixed(preamble.band) && this.checker.world.rules[rulebook].place?.file !== definition.preamble[0].file) {
      this.refuseDistant(definition, rulebook, preamble);
    }
    this.catalogue.homes[definition.rule] = rulebook;
    this.catalogue.file(definition.rule, rulebook, preamble.band);
  }

  /** The parts of the library count as one extension. */
  private refuseDistant({ preamble }: RuleDefinition, rulebook: RuleId, { band }: Preamble): void {
    const isLibrary = (file = -1): boolean => this.checker.settings.files[file]?.role === 'stdlib';
    if (isLibrary(preamble[0].file) && isLibrary(this.checker.world.rules[rulebook].place?.file)) return;
    refuse(ruleProblems.PM_VeryRuleTooDistant(band));
  }

  private withoutDoingIt(words: Words): Words {
    const repeats = startsWith(words, ['doing', 'it']) && this.previousPattern.length > 0;
    return repeats ? [...this.previousPattern, ...words.slice(2)] : words;
  }

  private define(
    { rule, preamble, body }: RuleDefinition,
    rulebook: RuleId | undefined,
    conditions: Words,
    staged = false,
  ): Guard {
    const { checker } = this;
    const own = checker.world.rules[rule];
    const home = rulebook === undefined ? own : checker.world.rules[rulebook];
    const { basis, produces } = home;
    const place = own.place ?? placeOf(preamble);
    const name = own.name || (own.preamble ?? rawText(preamble));
    const parameters = [{ kind: basis.id === KINDS.nothing.id ? KINDS.object : basis }];
    let guard: Guard = { conditions: [], specificity: {} };
    const routine = checker.routine(
      { name, role: 'rule', parameters, result: produces, place, rule, rulebook, actions: this.everyAction },
      (scope) => {
        guard = checkGuard(conditions, home, staged, checker, scope);
        const block = checker.block(body, scope);
        if (guard.conditions.length === 0) return block;
        return [{ type: 'guard', place, condition: allOf(guard.conditions) }, ...block];
      },
    );
    this.catalogue.code[rule] = { routine, actions: staged ? undefined : actionsOf(guard.action) };
    this.catalogue.specificities[rule] = guard.specificity;
    return guard;
  }

  private rulebookFor({ rulebook, stage }: Preamble, { action }: Guard): RuleId {
    const { world } = this.checker;
    const actions = actionsOf(action);
    if (stage || rulebook === undefined) {
      if (!stage || !actions || action?.listed !== 1) refuse(ruleProblems.PM_MultipleCCR());
      return world.actions[actions[0]][stage];
    }
    const outOfWorld = actions?.map((id) => world.actions[id]).find((candidate) => candidate.outOfWorld);
    if (outOfWorld && IN_WORLD_ONLY.has(world.rules[rulebook].name.toLowerCase())) {
      refuse(ruleProblems.PM_OOWinIWRulebook(outOfWorld.name));
    }
    return rulebook;
  }
}

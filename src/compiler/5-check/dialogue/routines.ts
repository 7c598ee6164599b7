import type { RoutineId } from '../../../image/constant.js';
import type { Referent, StageDirection } from '../../../image/dialogue.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import type { Clause } from '../../language/dialogue/markup.js';
import { isObjectKind } from '../../language/kinds/index.js';
import { placeOf, rawText, type Words } from '../../language/words.js';
import { refuse, type Message } from '../../problems/problem.js';
import { allOf, not, truthOf } from '../build.js';
import type { Checker, Scope } from '../checker.js';
import type { Block, Condition, Expression } from '../tree.js';

/** For words that mean nothing, and for a value that is no object. */
export type Faults = readonly [(name: string) => Message, (name: string) => Message];

/** Makes the routines of one paragraph of dialogue. They can use the variables of the activity of performing. */
export class ParagraphRoutines {
  constructor(
    private readonly paragraph: Words,
    private readonly checker: Checker,
  ) {}

  giving(result: Kind, value: (scope: Scope) => Expression, parameters: Kind[] = []): RoutineId {
    return this.routine(result, parameters, (scope) => [
      { type: 'return', place: placeOf(this.paragraph), value: value(scope) },
    ]);
  }

  value(words: Words, kind: Kind): RoutineId {
    return this.giving(kind, (scope) => this.checker.value(words, kind, scope));
  }

  test(condition: (scope: Scope) => Condition): RoutineId {
    return this.giving(KINDS.truthState, (scope) => truthOf(condition(scope)));
  }

  phrases(phrases: readonly Words[]): RoutineId {
    const body = phrases.map((words) => ({ type: 'phrase', words, instead: false }) as const);
    return this.routine(KINDS.nothing, [], (scope) => this.checker.block(body, scope));
  }

  /** Tests its "if" and "unless" clauses, and whatever `other` makes of the rest. */
  availability(clauses: readonly Clause[], other?: (clause: Clause, scope: Scope) => Condition | undefined): RoutineId {
    const meaning = (clause: Clause, scope: Scope): Condition | undefined => {
      if (clause.keyword !== 'if' && clause.keyword !== 'unless') return other?.(clause, scope);
      const condition = this.checker.condition(clause.words, scope);
      return clause.keyword === 'if' ? condition : not(condition);
    };
    return this.test((scope) => allOf(clauses.flatMap((clause) => meaning(clause, scope) ?? [])));
  }

  referent(words: Words, [unknown, notObject]: Faults): Referent {
    const { checker } = this;
    let exact = false;
    const routine = this.giving(
      KINDS.object,
      (scope) => {
        const description = checker.tryDescription(words, KINDS.object, scope);
        const value = description && !description.exact ? undefined : checker.tryValue(words, undefined, scope);
        const kind = value?.kind ?? description?.kind ?? refuse(unknown(rawText(words)));
        if (!isObjectKind(kind, checker.world)) refuse(notObject(rawText(words)));
        exact = value !== undefined;
        return value ?? truthOf(description?.test({ type: 'local', local: 0, kind: KINDS.object }) ?? allOf([]));
      },
      [KINDS.object],
    );
    return { exact, routine };
  }

  direction(source: Words): StageDirection {
    const words = source.filter(({ text }) => text !== 'silently');
    const namesActor = !words[0]?.text.endsWith('ing');
    return { action: this.value(words, KINDS.action), namesActor, silently: words.length < source.length };
  }

  private routine(result: Kind, kinds: readonly Kind[], body: (scope: Scope) => Block): RoutineId {
    const { world, lexicon, problems } = this.checker;
    const rulebook = world.activities[lexicon.find('activity', 'performing')?.id ?? -1]?.for;
    const parameters = kinds.map((kind) => ({ kind }));
    const heading = {
      name: 'dialogue',
      role: 'other',
      parameters,
      result,
      place: placeOf(this.paragraph),
      rulebook,
    } as const;
    return this.checker.routine(heading, (scope) => problems.attempt(this.paragraph, () => body(scope)) ?? []);
  }
}

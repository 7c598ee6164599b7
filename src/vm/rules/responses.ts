import { KINDS } from '../../image/kind.js';
import { NOTHING } from '../../image/symbols/world.js';
import type { Intrinsics, Machine, Slot } from '../machine.js';
import type { Closure, Value } from '../value.js';
import { regardList } from '../values/names.js';
import type { Activities } from './activities.js';

/** By response: the text that the story has given it in play. */
const REPLACED: Slot<Record<number, Value>> = { name: 'replaced responses', create: () => ({}) };

/** The lettered texts of rules. Saying one is the activity of "issuing the response text". */
export class Responses {
  private readonly ids = new Map<string, number>();
  /** Those being issued, innermost last. */
  private readonly issuing: Closure[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly activities: Activities,
  ) {}

  textOf(response: number, captures: readonly Value[] = []): Closure {
    const { table, row } = this.machine.frame;
    return { routine: this.machine.data.linkage.responses[response].routine, captures, table, row, response };
  }

  sayLettered(ruleName: string, letter: string): void {
    const { data, names } = this.machine;
    const key = ruleName + letter;
    let response = this.ids.get(key);
    if (response === undefined) {
      const rule = names.rule(ruleName);
      response = data.linkage.responses.findIndex((each) => each.rule === rule && each.letter === letter);
      if (response < 0) throw new Error(`The library has no ${ruleName} response (${letter}).`);
      this.ids.set(key, response);
    }
    this.issue(this.textOf(response));
  }

  issue(text: Closure): void {
    this.issuing.push(text);
    regardList(this.machine, 0, NOTHING);
    const activity = this.machine.names.activity('issuing the response text');
    if (this.isUnaltered(activity)) this.sayWording();
    else this.activities.carryOut(activity, text.response, () => this.sayWording());
    this.issuing.pop();
  }

  /** As in Inform, the activity is skipped while it has only the library's own rule. */
  private isUnaltered(activity: number): boolean {
    const { data, names } = this.machine;
    const [first] = data.rules.rulebooks[data.symbols.activities[activity].for] ?? [];
    return this.activities.ruleCount(activity) === 1 && first === names.rule('standard issuing the response text rule');
  }

  private sayWording(): void {
    const text = this.issuing[this.issuing.length - 1];
    if (text?.response === undefined) return;
    const replacement: Value | undefined = this.machine.slot(REPLACED)[text.response];
    if (replacement === undefined) this.machine.call(text);
    else if (typeof replacement === 'object' && 'routine' in replacement && replacement.captures.length === 0) {
      // New wording that has no locals of its own may use the rule's.
      this.machine.call({ ...replacement, captures: text.captures });
    } else this.machine.say(replacement, KINDS.text);
  }

  /** A response given its own or another's wording keeps that wording, whatever later becomes of the other. */
  private replace(response: number, text: Value): void {
    const replaced = this.machine.slot(REPLACED);
    const source = typeof text === 'object' && 'routine' in text ? text.response : undefined;
    replaced[response] =
      source === undefined ? text : (replaced[source] ?? { ...(text as Closure), response: undefined });
  }

  readonly intrinsics: Intrinsics = {
    'response-text': (_, [response, ...captures]) => this.textOf(response as number, captures),
    'set-response-text': (_, [response, text]) => this.replace(response as number, text),
    'say-issued-response': () => this.sayWording(),
  };
}

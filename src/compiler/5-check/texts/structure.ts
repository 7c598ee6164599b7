import { keyOf, type Words } from '../../language/words.js';
import { textProblems } from '../../problems/check/texts.js';
import { refuse } from '../../problems/problem.js';
import type { Alternation, Condition, SayTerm } from '../tree.js';

const DEEPEST = 30;
const ALTERNATIONS: readonly Alternation[] = [
  'cycling',
  'stopping',
  'at random',
  'purely at random',
  'then at random',
  'then purely at random',
  'sticky random',
  'in random order',
  'as decreasingly likely outcomes',
];

interface Choice {
  readonly type: 'if';
  /** The last has no condition once "[otherwise]" has come. */
  readonly branches: { readonly condition?: Condition; readonly terms: SayTerm[] }[];
}
interface Options {
  readonly type: 'one of' | 'first time';
  readonly branches: { readonly terms: SayTerm[] }[];
}

/** Nests the terms of a text under its "[if …]" and "[one of]" substitutions. */
export class SayStructure {
  private readonly top: SayTerm[] = [];
  private readonly open: (Choice | Options)[] = [];

  constructor(private readonly test: (words: Words, negated: boolean) => Condition) {}

  add(...terms: SayTerm[]): void {
    (this.open.at(-1)?.branches.at(-1)?.terms ?? this.top).push(...terms);
  }

  /** Acts on a substitution that shapes the text, and gives whether it was one. */
  control(words: Words): boolean {
    const [head, next] = words.map(({ text }) => text);
    const key = keyOf(words);
    const mode = ALTERNATIONS.find((name) => name === key);
    const isOtherwise = head === 'otherwise' || head === 'else';
    if ((head === 'if' || head === 'unless') && next) this.openChoice(words);
    else if (isOtherwise && (!next || ((next === 'if' || next === 'unless') && words.length > 2)))
      this.otherwise(words.slice(1));
    else if (key === 'end if' || key === 'end unless') this.endIf();
    else if (key === 'one of' || key === 'first time') this.push({ type: key, branches: [{ terms: [] }] });
    else if (key === 'or') this.options('one of', textProblems.PM_ComplicatedSayStructure).branches.push({ terms: [] });
    else if (key === 'only') this.closeOptions('first time', 'stopping', key);
    else if (mode) this.closeOptions('one of', mode, key);
    else return false;
    return true;
  }

  /** An "[if …]" ends with the text. */
  finish(): SayTerm[] {
    this.closeChoice();
    if (this.open.length > 0) refuse(textProblems.PM_ComplicatedSayStructure3(this.open[this.open.length - 1].type));
    return this.top;
  }

  private push(construct: Choice | Options): void {
    if (this.open.length >= DEEPEST) refuse(textProblems.PM_SayOverComplex());
    this.open.push(construct);
  }

  private conditionOf(words: Words): Condition {
    return this.test(words.slice(1), words[0].text === 'unless');
  }

  private openChoice(words: Words): void {
    if (this.open.at(-1)?.type === 'if') refuse(textProblems.PM_SayIfNested());
    this.push({ type: 'if', branches: [{ condition: this.conditionOf(words), terms: [] }] });
  }

  private otherwise(rest: Words): void {
    const choice = this.open.at(-1);
    if (choice?.type !== 'if') {
      const isCutOff = this.open.some(({ type }) => type === 'if');
      refuse(isCutOff ? textProblems.PM_ComplicatedSayStructure5() : textProblems.PM_SayOtherwiseWithoutIf());
    }
    if (!choice.branches[choice.branches.length - 1].condition) refuse(textProblems.PM_TwoSayOtherwises());
    choice.branches.push({ condition: rest.length > 0 ? this.conditionOf(rest) : undefined, terms: [] });
  }

  private endIf(): void {
    if (this.closeChoice()) return;
    const isCutOff = this.open.some(({ type }) => type === 'if');
    refuse(isCutOff ? textProblems.PM_ComplicatedSayStructure4() : textProblems.PM_SayEndIfWithoutSayIf());
  }

  private closeChoice(): boolean {
    const choice = this.open.at(-1);
    if (choice?.type !== 'if') return false;
    this.open.pop();
    const nested = choice.branches.reduceRight<SayTerm[]>(
      (otherwise, { condition, terms }) => (condition ? [{ type: 'if', condition, then: terms, otherwise }] : terms),
      [],
    );
    this.add(...nested);
    return true;
  }

  private options(type: Options['type'], missing: () => Parameters<typeof refuse>[0]): Options {
    if (this.open.at(-2)?.type === type) this.closeChoice();
    const found = this.open.at(-1);
    return found?.type === type ? found : refuse(missing());
  }

  private closeOptions(type: Options['type'], mode: Alternation, ending: string): void {
    const { branches } = this.options(type, () => textProblems.PM_ComplicatedSayStructure2(ending, type));
    this.open.pop();
    const options = branches.map(({ terms }) => terms);
    this.add({ type: 'one-of', mode, options: type === 'first time' ? [...options, []] : options });
  }
}

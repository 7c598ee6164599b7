import type { CommandVerb, NameLine, VisibleProperty } from '../../image/grammar.js';
import { KINDS } from '../../image/kind.js';
import type { InstanceId, Subject } from '../../image/symbols/world.js';
import type { Machine, Slot } from '../machine.js';
import { dictionaryOf } from './dictionary.js';
import { divide } from './typed.js';

/** The ways to refer to one object. */
export interface Naming {
  /** The keys of words that can be used in any order, at any time. */
  readonly words: ReadonlySet<string>;
  readonly lines: readonly NameLine[];
  readonly properties: readonly VisibleProperty[];
}

function plainWords({ tokens: [first, ...rest], when, plural }: NameLine): readonly string[] | undefined {
  return first.type === 'word' && rest.length === 0 && when === undefined && !plural ? first.words : undefined;
}

/** The grammar, indexed by dictionary key. An object's names are worked out when it first comes into scope. */
export class Vocabulary {
  private readonly verbs = new Map<string, CommandVerb>();
  private readonly namings = new Map<InstanceId, Naming>();
  private readonly plurals = new Set<string>();
  private readonly linking = new Set<string>();

  constructor(private readonly machine: Machine) {
    const dictionary = dictionaryOf(machine);
    for (const verb of machine.data.grammar.verbs) {
      if (verb.lines.length > 0) for (const word of verb.words) this.verbs.set(dictionary.key(word), verb);
      for (const token of verb.lines.flatMap((line) => line.tokens)) {
        if (token.type === 'word') for (const word of token.words) this.linking.add(dictionary.key(word));
      }
    }
    for (const object of machine.valuesOf(KINDS.object)) {
      const { singular, plural } = this.ownWords(object);
      for (const key of plural) if (!singular.includes(key)) this.plurals.add(key);
    }
  }

  verb(key: string): CommandVerb | undefined {
    return this.verbs.get(key);
  }

  /** A word that any object has only from the plural of its kind is plural in every name. */
  isPlural(key: string): boolean {
    return this.plurals.has(key);
  }

  /** Whether some command has this as a fixed word after its verb. */
  isLinking(key: string): boolean {
    return this.linking.has(key);
  }

  naming(object: InstanceId): Naming {
    let naming = this.namings.get(object);
    if (!naming) this.namings.set(object, (naming = this.findNaming(object)));
    return naming;
  }

  private keysOf(name: string): string[] {
    return divide(this.machine, name).words.map(({ key }) => key);
  }

  /** Being privately-named counts only as play begins. */
  private ownWords(object: InstanceId): { singular: string[]; plural: string[] } {
    const { symbols, initial } = this.machine.data;
    const privately = this.machine.names.property('privately-named');
    const isPrivate = initial.properties[object].some(([property, value]) => property === privately && value === 1);
    if (isPrivate || object === this.machine.names.instance('yourself')) return { singular: [], plural: [] };
    const { name, kind } = symbols.instances[object];
    const plural = this.machine.optionActive('no automatic plural synonyms') ? '' : symbols.kinds[kind].plural;
    return { singular: this.keysOf(name || symbols.kinds[kind].name), plural: this.keysOf(plural) };
  }

  private findNaming(object: InstanceId): Naming {
    const { machine } = this;
    const applies = ({ subject: { type, id } }: { subject: Subject }): boolean =>
      type === 'kind' ? machine.isKind(object, id) : id === object;
    const { singular, plural } = this.ownWords(object);
    const lines = machine.data.grammar.names.filter(applies);
    const synonyms = lines.flatMap((line) => plainWords(line) ?? []).map((word) => dictionaryOf(machine).key(word));
    return {
      words: new Set([...singular, ...plural, ...synonyms]),
      lines: lines.filter((line) => !plainWords(line)),
      properties: machine.data.grammar.properties.filter(applies),
    };
  }
}

const VOCABULARY: Slot<Vocabulary> = {
  name: 'vocabulary',
  derived: true,
  create: (machine) => new Vocabulary(machine),
};

export function vocabularyOf(machine: Machine): Vocabulary {
  return machine.slot(VOCABULARY);
}

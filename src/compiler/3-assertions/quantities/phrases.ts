import { KINDS, type Kind } from '../../../image/kind.js';
import type { Notation } from '../../../image/symbols/quantities.js';
import type { Phrase, PhrasePart } from '../../language/declared.js';
import { placeOf, type Words } from '../../language/words.js';
import type { AssertionContext } from '../context.js';

function fixed(text: string): PhrasePart[] {
  return text.split(' ').map((word) => ({ type: 'word', texts: [word] }));
}

function token(kind: Kind): PhrasePart {
  return { type: 'token', name: [], token: { type: 'value', kind } };
}

/** For a notation about to be added: "[W in tonnes]", "cents part of P" and "price with dollars part 1 cents part 5". */
export function declareNotationPhrases(notation: Notation, source: Words, { world }: AssertionContext): void {
  const kind = { id: notation.kind };
  const siblings = world.notations.filter((other) => other.kind === kind.id);
  const declare = (form: Phrase['form'], parts: PhrasePart[], result: Kind, intrinsic: Phrase['intrinsic']): void => {
    world.phrases.push({ form, parts, result, options: [], intrinsic, place: placeOf(source) });
  };

  for (const group of notation.groups.filter((name) => !siblings.some(({ groups }) => groups.includes(name)))) {
    declare('say', [token(kind), ...fixed(group)], KINDS.nothing, { name: 'say-unit', constants: [group] });
  }

  const names = notation.parts.flatMap(({ name }) => name ?? []);
  const isNew = (name: string): boolean => !siblings.some(({ parts }) => parts.some((part) => part.name === name));
  if (!names.some(isNew)) return;
  const id = world.notations.length;
  const kinds = notation.parts.map((part) => part.kind ?? KINDS.number);
  names.forEach((name, i) => {
    if (!isNew(name)) return;
    declare('value', [...fixed(`${name} part of`), token(kind)], kinds[i], { name: 'unpack-unit', constants: [id, i] });
  });
  const wording = names.flatMap((name, i) => [...fixed(`${name} part`), token(kinds[i])]);
  const title = fixed(`${world.kinds[kind.id].name.toLowerCase()} with`);
  declare('value', [...title, ...wording], kind, { name: 'pack-unit', constants: [id] });
}

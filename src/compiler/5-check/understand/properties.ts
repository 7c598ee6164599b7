import type { VisibleProperty } from '../../../image/grammar.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import type { Property, Subject } from '../../../image/symbols/world.js';
import { parseConstant } from '../../language/constants.js';
import { isObjectKind, isSubkind, kindName, parseKind } from '../../language/kinds/index.js';
import { pattern } from '../../language/pattern.js';
import { keyOf, rawText, withoutArticle, type Words } from '../../language/words.js';
import type { World } from '../../language/world.js';
import { understandProblems } from '../../problems/check/understand.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse } from '../../problems/problem.js';
import type { Checker } from '../checker.js';
import { trySubject } from './meanings.js';
import { isTypeable, whenRoutine } from './routines.js';
import type { UnderstandSentence } from './sentence.js';

const DESCRIBING = pattern('describing ...');
const REFERRING = pattern('referring to ...');

export function kindOfSubject({ type, id }: Subject, world: World): Kind {
  return { id: type === 'kind' ? id : world.instances[id].kind };
}

function mayHave(subject: Subject, { owners }: Property, world: World): boolean {
  const kind = kindOfSubject(subject, world);
  return owners.some((owner) =>
    owner.type === 'kind' ? isSubkind(kind, owner.id, world) : subject.type === 'instance' && subject.id === owner.id,
  );
}

function propertyNamed(name: Words, { world, lexicon }: Checker): number {
  const id = lexicon.find('property', name)?.id;
  if (id !== undefined) return id;
  const known = world.properties.map((property) => property.name);
  refuse(
    understandProblems.PM_UnknownUnderstandProperty(
      rawText(withoutArticle(name)),
      didYouMean(keyOf(withoutArticle(name)), known),
    ),
  );
}

function ownerNamed(words: Words, checker: Checker): Subject {
  const { world, lexicon } = checker;
  const subject = trySubject(words, checker);
  if (subject) return subject;
  if (parseKind(words, world, lexicon) ?? parseConstant(words, undefined, world, lexicon)) {
    refuse(understandProblems.PM_UnderstandPropertyAsNonObjectKind(rawText(words)));
  }
  refuse(understandProblems.PM_BadUnderstandPropertyAs(rawText(words)));
}

/** Reads "Understand the … property as describing …". */
export function readVisibleProperty(name: Words, sentence: UnderstandSentence, checker: Checker): VisibleProperty {
  const { world } = checker;
  const property = propertyNamed(name, checker);
  const described = DESCRIBING(sentence.meaning);
  const [owner] = described ?? REFERRING(sentence.meaning) ?? refuse(understandProblems.PM_BadUnderstandProperty());
  const subject = ownerNamed(owner, checker);
  const symbol = world.properties[property];
  if (isObjectKind(symbol.kind, world)) refuse(understandProblems.PM_ThingReferringProperty());
  if (!isTypeable(symbol.kind, world) && symbol.kind.id !== KINDS.text.id) {
    refuse(understandProblems.PM_BadReferringProperty(kindName(symbol.kind, world, true)));
  }
  if (!mayHave(subject, symbol, world)) {
    refuse(understandProblems.PM_UnknownUnpermittedProperty(symbol.name, rawText(owner)));
  }
  const when = whenRoutine(sentence.condition, understandProblems.PM_BadVisibilityWhen, checker);
  return { subject, property, describes: described !== undefined, when };
}

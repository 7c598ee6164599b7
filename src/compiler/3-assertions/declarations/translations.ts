import type { NameType } from '../../language/lexicon.js';
import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, rawText, type Words } from '../../language/words.js';
import { translationProblems as faults } from '../../problems/assertions/translations.js';
import { refuse, Unsupported, type Message } from '../../problems/problem.js';
import type { AssertionContext, Declaration, Reader } from '../context.js';

const TRANSLATES = pattern('... translates|translate into ### as ...');
const DEFINED_BY_INTER = pattern('... is|are defined by inter as ...');
const ACCESSIBLE = pattern('... is|are accessible to inter as ...');
const WITH_RESPONSES = pattern('### with ...');

interface Category {
  /** The last words of the subject. */
  readonly suffix: RegExp;
  readonly types: readonly NameType[];
  readonly unknown?: (name: string) => Message;
  readonly repeated?: () => Message;
}

const CATEGORIES: readonly Category[] = [
  {
    suffix: / property$/,
    types: ['property'],
    unknown: faults.PM_NonPropertyTranslated,
    repeated: faults.PM_TranslatedTwice,
  },
  {
    suffix: / variable$/,
    types: ['variable'],
    unknown: faults.PM_NonQuantityTranslated,
    repeated: faults.PM_QuantityTranslatedAlready,
  },
  {
    suffix: / action$/,
    types: ['action'],
    unknown: faults.PM_TranslatesNonAction,
    repeated: faults.PM_TranslatesActionAlready,
  },
  {
    suffix: / activity$/,
    types: ['activity'],
    unknown: faults.PM_TranslatesNonActivity,
    repeated: faults.PM_TranslatesActivityAlready,
  },
  {
    suffix: /(?<= (rules|rulebook))$/,
    types: ['rule'],
    unknown: faults.PM_TranslatesNonRulebook,
    repeated: faults.PM_TranslatesRulebookAlready,
  },
  {
    suffix: /( column)? table column$/,
    types: ['column'],
    unknown: faults.PM_TranslatesNonTableColumn,
    repeated: faults.PM_TranslatesTableColumnAlready,
  },
  {
    suffix: /^(?=table )/,
    types: ['table'],
    unknown: faults.PM_TranslatesNonTable,
    repeated: faults.PM_TranslatesTableAlready,
  },
  { suffix: / (object|kind)$/, types: ['instance', 'kind'], unknown: faults.PM_BadObjectTranslation },
  { suffix: / value$/, types: ['instance'], unknown: faults.PM_TranslatesNonInstance },
  { suffix: / phrase$/, types: ['phrase'], unknown: faults.PM_TranslatesNonPhrase },
  { suffix: / rule$|^understand token /, types: [] },
];

function checkLink(subject: Words, { world, lexicon }: AssertionContext): void {
  const key = keyOf(subject).replace(/^the /, '');
  const category = CATEGORIES.find(({ suffix }) => suffix.test(key)) ?? refuse(faults.PM_TranslatedUnknownCategory());
  const name = key.replace(category.suffix, '');
  if (category.unknown && !category.types.some((type) => lexicon.find(type, name))) refuse(category.unknown(name));
  if (category.repeated && world.translated.includes(key)) refuse(category.repeated());
  world.translated.push(key);
}

/** Giving something a name for Inform 6 to use does no harm. Taking its meaning from Inform 6 cannot be done. */
function link([subject, target]: Words[], imported: boolean, context: AssertionContext): Declaration {
  const [identifier] = WITH_RESPONSES(target) ?? [target];
  if (identifier.length > 1 || !isQuoted(identifier[0]) || !/^[a-z_#][\w#`]{0,30}$/i.test(unquoted(identifier[0]))) {
    refuse(faults.PM_TranslatedToNonIdentifier());
  }
  const finish = (): void => {
    if (imported && !context.problems.failed) throw new Unsupported('a name that is defined in Inform 6', subject);
  };
  return { relate: () => checkLink(subject, context), finish };
}

export const readTranslation: Reader = ({ type, words }, context) => {
  if (type !== 'sentence') return undefined;
  const exported = ACCESSIBLE(words);
  const linked = exported ?? DEFINED_BY_INTER(words);
  if (linked) return link(linked, !exported, context);
  const [subject, language, target] = TRANSLATES(words) ?? [];
  if (!subject) return undefined;
  const [{ text }] = language;
  if (text === 'i6' || text === 'inter') return link([subject, target], true, context);
  if (text === 'unicode') return undefined;
  refuse(text === 'english' ? faults.PM_CantTranslateIntoEnglish() : faults.PM_CantTranslateValue(rawText(language)));
};

import type { OptionTerms } from '../../language/declared.js';
import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, placeOf, rawText, splitList, withoutArticle, type Words } from '../../language/words.js';
import { optionProblems } from '../../problems/assertions/use-options.js';
import { didYouMean } from '../../problems/nearest.js';
import { refuse, Unsupported } from '../../problems/problem.js';
import type { AssertionContext, Reader } from '../context.js';

const DEFINITION = pattern('use ... translates as ...');
const WITH_VALUE = pattern('... of at| least| ###');
const CONFIGURATION = pattern('a|the| configuration flag|value ***');
const IN_KIT = pattern('... in ###');
const PRESET = pattern('### = ###');
const COMPILER_OPTION = pattern('inform 6 compiler option ###');
const BUILT_IN_KITS = ['BasicInformKit', 'WorldModelKit', 'CommandParserKit', 'Architecture16Kit', 'Architecture32Kit'];
const LONGEST_SETTING = 63;

interface Setting {
  readonly name: Words;
  readonly value?: number;
  readonly atLeast?: boolean;
  readonly textual?: boolean;
}

function readSetting(written: Words): Setting {
  const words = withoutArticle(written);
  const [name, [value] = []] = WITH_VALUE(words) ?? [];
  if (name && isQuoted(value)) return { name, textual: true };
  if (!name || !/^-?\d+$/.test(value.text)) return { name: words };
  return { name, value: Number(value.text), atLeast: words[words.length - 2].text === 'least' };
}

function readConfiguration(details: Words, isFlag: boolean, setting: Setting): Partial<OptionTerms> {
  const [identity, [kit] = []] = IN_KIT(details) ?? [details];
  const [[symbol], [preset] = []] = PRESET(identity) ?? [identity];
  if (isFlag && setting.atLeast) refuse(optionProblems.PM_UOFlagWithValue());
  if (symbol && !/^[A-Z][A-Z\d_]{0,19}$/.test(symbol.raw)) refuse(optionProblems.PM_UOSymbolBad(symbol.raw));
  if (kit && !/^[A-Z][A-Za-z\d]*Kit$/.test(kit.raw)) refuse(optionProblems.PM_UOKitNameBad(kit.raw));
  if (preset && !/^\d+$/.test(preset.text)) refuse(optionProblems.PM_UOValueNotDecimal(preset.raw));
  if (preset && setting.atLeast) refuse(optionProblems.PM_UOValueExact());
  if (!isFlag && !preset && setting.name.length === 1) refuse(optionProblems.PM_UOValueOneWord());
  return { numerical: !isFlag && !preset, symbol: symbol?.raw, preset: preset && Number(preset.text), kit: kit?.raw };
}

function readMeaning(meaning: Words, setting: Setting): Partial<OptionTerms> {
  const [details] = CONFIGURATION(meaning) ?? [];
  if (details) return readConfiguration(details, meaning[meaning.length - details.length - 1].text === 'flag', setting);
  if (meaning.length > 1 || !meaning[0].text.startsWith('(-')) refuse(optionProblems.PM_UseTranslatesNotI6());
  if (!/^\(-\s*(constant\s[^;]*;\s*)?-\)$/.test(meaning[0].text)) refuse(optionProblems.PM_UONotationWithdrawn());
  return { numerical: setting.value !== undefined, inline: true };
}

/** Faults that Inform finds only when every option has been set. */
function checkDefinition({ kit, inline }: OptionTerms, words: Words, { world }: AssertionContext): void {
  if (kit && !BUILT_IN_KITS.includes(kit)) refuse(optionProblems.PM_UOForMissingKit(kit));
  if (kit) throw new Unsupported(`an option that configures ${kit}`, words);
  if (inline && world.useOptions.some(({ name, active }) => active && name === 'no deprecated features')) {
    refuse(optionProblems.PM_UONotationDeprecated());
  }
}

const readOptionDefinition: Reader = ({ type, words }, context) => {
  const [subject, meaning] = (type === 'sentence' && DEFINITION(words)) || [];
  if (!subject) return undefined;
  const { world, lexicon } = context;
  const setting = readSetting(subject);
  const { value, atLeast } = setting;
  const name = keyOf(setting.name);
  const earlier = lexicon.find('use-option', `${name} option`);
  if (earlier) refuse(optionProblems.PM_UODuplicate(name), words, world.optionTerms[earlier.id].place);
  if (atLeast && value !== undefined && value < 0) refuse(optionProblems.PM_UseOptionAtLeastNegative());
  const terms = { ...readMeaning(meaning, setting), minimum: atLeast ? value : undefined, place: placeOf(words) };
  const id = world.useOptions.push({ name, written: rawText(setting.name), active: Boolean(value), value }) - 1;
  world.optionTerms.push(terms);
  lexicon.add({ key: `${name} option`, type: 'use-option', id });
  return { finish: () => checkDefinition(terms, words, context) };
};

/** Settings for the Inform 6 compiler and the release, which change nothing in play. */
function isExternalSetting(words: Words, { name, value, textual }: Setting): boolean {
  const [[option] = []] = COMPILER_OPTION(words) ?? [];
  const isMemorySetting = value !== undefined && name.length === 1;
  const identifier = isQuoted(option) ? unquoted(option) : isMemorySetting ? name[0].raw : undefined;
  if (identifier && /\bdict_word_size\b/i.test(identifier)) refuse(optionProblems.PM_DoNotUseDICTWORDSIZE());
  if (isMemorySetting && name[0].text.length > LONGEST_SETTING) refuse(optionProblems.PM_BadICLIdentifier());
  if (keyOf(name) !== 'project ifid') return identifier !== undefined;
  return textual ?? refuse(optionProblems.PM_UONotTextual());
}

function setValue(id: number, { value, atLeast }: Setting, words: Words, { world }: AssertionContext): number {
  const terms = world.optionTerms[id];
  const { name } = world.useOptions[id];
  if (value === undefined) refuse(optionProblems.PM_UONumerical(name));
  const setAt = placeOf(words);
  if (!atLeast && terms.exact !== undefined && terms.exact !== value) {
    refuse(optionProblems.PM_UOValueConflicts(name), words, terms.setAt);
  }
  const exact = atLeast ? terms.exact : value;
  const minimum = atLeast ? Math.max(value, terms.minimum ?? 0) : terms.minimum;
  if (exact !== undefined && minimum !== undefined && exact < minimum) {
    refuse(optionProblems.PM_UOExplicitValueTooSmall(name, minimum), words, terms.setAt);
  }
  world.optionTerms[id] = { ...terms, exact, minimum, setAt };
  return exact ?? Math.max(minimum ?? 0, world.useOptions[id].value ?? 0);
}

function setOption(id: number, setting: Setting, words: Words, context: AssertionContext): void {
  const { useOptions, optionTerms } = context.world;
  const { numerical, symbol, preset, place } = optionTerms[id];
  const { name } = useOptions[id];
  const { extensions } = context.world;
  const modest = name === 'authorial modesty' ? extensions.findIndex(({ file }) => file === words[0].file) : -1;
  if (modest >= 0) return void (extensions[modest] = { ...extensions[modest], modest: true });
  if (setting.textual) refuse(optionProblems.PM_UOTextual(name));
  if (!numerical && setting.value !== undefined) refuse(optionProblems.PM_UONotNumerical(name));
  const rival = optionTerms.findIndex(
    (other, i) => symbol && other.symbol === symbol && other.preset !== preset && useOptions[i].active,
  );
  if (preset !== undefined && rival >= 0) {
    refuse(
      optionProblems.PM_UOsMutuallyExclusive(name, useOptions[rival].name),
      words,
      place,
      optionTerms[rival].place,
    );
  }
  const value = numerical ? setValue(id, setting, words, context) : (preset ?? 1);
  useOptions[id] = { ...useOptions[id], active: !numerical || value !== 0, value };
}

const readUse: Reader = ({ type, words }, context) => {
  if (type !== 'sentence' || words[0].text !== 'use' || words.length === 1) return undefined;
  if (words.some(({ text }) => text === 'is' || text === 'are' || text === 'relates')) return undefined;
  const { world, lexicon } = context;
  if (/ language elements?$/.test(keyOf(words))) refuse(optionProblems.PM_UseElementWithdrawn());
  const apply = (item: Words): boolean => {
    const setting = readSetting(item);
    const id = lexicon.find('use-option', `${keyOf(setting.name)} option`)?.id;
    if (id === undefined) return isExternalSetting(item, setting);
    setOption(id, setting, words, context);
    return true;
  };
  const list = words.slice(1);
  const isOneName = lexicon.find('use-option', `${keyOf(withoutArticle(list))} option`);
  const undefinedYet = (isOneName ? [list] : splitList(list, 'and')).filter((item) => !apply(item));
  const create = (): void => {
    const unknown = undefinedYet.find((item) => !apply(item));
    if (!unknown) return;
    const name = keyOf(readSetting(unknown).name);
    const names = world.useOptions.map((option) => option.name);
    refuse(optionProblems.PM_UnknownUseOption(name, didYouMean(name, names)));
  };
  return { create };
};

export const useOptionReaders: readonly Reader[] = [readOptionDefinition, readUse];

import type { Action, ActionId } from '../../../image/symbols/declarations.js';
import type { Words } from '../../language/words.js';
import type { World } from '../../language/world.js';

/** An action whose name opens some words. */
export interface NameMatch {
  readonly action: ActionId;
  readonly length: number;
  /** The words of its name after "it", which have yet to be found. */
  readonly link: readonly string[];
  /** The name's last word was left off, as in "listening". */
  readonly abbreviated?: boolean;
}

export function startsWith(words: Words, texts: readonly string[], at = 0): boolean {
  return texts.every((text, i) => words[at + i]?.text === text);
}

function matchName(words: Words, { name, abbreviable }: Action, action: ActionId): NameMatch[] {
  const texts = name.toLowerCase().split(' ');
  const it = texts.indexOf('it');
  const [head, link] = it > 0 ? [texts.slice(0, it), texts.slice(it + 1)] : [texts, []];
  const matches: NameMatch[] = startsWith(words, head) ? [{ action, length: head.length, link }] : [];
  if (abbreviable && head.length > 1 && startsWith(words, head.slice(0, -1))) {
    matches.push({ action, length: head.length - 1, link, abbreviated: true });
  }
  return matches;
}

/** Longest first. */
export function actionNamesAt(words: Words, world: World): NameMatch[] {
  const first = words[0]?.text;
  if (first === undefined) return [];
  const matches: NameMatch[] = [];
  world.actions.forEach((action, id) => {
    if (action.name.startsWith(first)) matches.push(...matchName(words, action, id));
  });
  return matches.sort((a, b) => b.length - a.length);
}

/** Of the actions whose names start alike, those meant when no linking word follows: "asking" is every asking action. */
export function meantAlone(matches: readonly NameMatch[]): ActionId[] {
  const whole = matches.filter((match) => match.link.length === 0 && !match.abbreviated);
  return (whole.length > 0 ? whole : matches).map((match) => match.action);
}

/** The actions that these words name, with no nouns: "taking", "putting", "putting on" or "putting it on". */
export function actionsNamed(words: Words, world: World): ActionId[] {
  const matches = actionNamesAt(words, world);
  const alone = meantAlone(matches.filter((match) => match.length === words.length));
  if (alone.length > 0) return alone;
  return matches
    .filter(({ length, link }) => {
      const at = words[length]?.text === 'it' ? length + 1 : length;
      return at + link.length === words.length && startsWith(words, link, at);
    })
    .map((match) => match.action);
}

import { pattern } from '../../language/pattern.js';
import { unquoted } from '../../language/quoted-text.js';
import { isQuoted, keyOf, withoutArticle, type Words } from '../../language/words.js';
import { resourceProblems } from '../../problems/assertions/resources.js';
import { refuse, Unsupported, type Message } from '../../problems/problem.js';
import type { AssertionContext, Declaration, Reader } from '../context.js';

const MEDIUM = pattern('... is the file ...');
const DESCRIBED = pattern('... ( ### )');
const EXTERNAL_FILE = pattern('the| text|binary| file ... is called ...');
const INTERNAL_FILE = pattern('the| internal ### file ... is called ...');
const OWNED = pattern('... ( owned by ... )');

const MEDIA = new Map([
  [
    'figure',
    {
      duplicate: resourceProblems.PM_PictureDuplicate,
      unquoted: resourceProblems.PM_PictureNotTextual,
      blank: resourceProblems.PM_FigureWhiteSpace,
    },
  ],
  [
    'sound',
    {
      duplicate: resourceProblems.PM_SoundDuplicate,
      unquoted: resourceProblems.PM_SoundNotTextual,
      blank: resourceProblems.PM_SoundWhiteSpace,
    },
  ],
]);

function textOf(words: Words): string | undefined {
  return words.length === 1 && isQuoted(words[0]) ? unquoted(words[0]) : undefined;
}

/** Resources are made at once, so that any sentence can mention them. */
function declare(name: Words, kindName: string, duplicate: () => Message, context: AssertionContext): Declaration {
  const create = (): void => {
    const kind = context.lexicon.find('kind', kindName);
    if (!kind) throw new Unsupported(`declaring a value of the kind '${kindName}'`, name);
    if (context.lexicon.find('instance', name)) refuse(duplicate());
    context.createInstance(name, kind.id);
  };
  if (!context.lexicon.find('kind', kindName)) return { create };
  create();
  return {};
}

const readMedium: Reader = ({ type, words }, context) => {
  const [subject, file] = (type === 'sentence' && MEDIUM(words)) || [];
  const name = subject && withoutArticle(subject);
  const faults = name && MEDIA.get(name[0].text);
  if (!faults || file[0].text === 'of') return undefined;
  const fileName = textOf(DESCRIBED(file)?.[0] ?? file);
  if (fileName === undefined && keyOf(file) !== 'of cover art') refuse(faults.unquoted());
  if (fileName?.trim() === '') refuse(faults.blank());
  return declare(name, `${name[0].text} name`, faults.duplicate, context);
};

function checkOwner(owner: Words): void {
  if (keyOf(owner) === 'another project') return;
  const ifid = owner[0].text === 'project' ? textOf(owner.slice(1)) : undefined;
  if (ifid === undefined) refuse(resourceProblems.PM_BadFileOwner());
  if (!/^[a-z\d-]{1,47}$/i.test(ifid)) refuse(resourceProblems.PM_BadFileIFID());
}

const readFile: Reader = ({ type, words }, context) => {
  if (type !== 'sentence') return undefined;
  if (INTERNAL_FILE(words)) throw new Unsupported('an internal file', words);
  const [subject, called] = EXTERNAL_FILE(words) ?? [];
  if (!subject) return undefined;
  const [title, owner] = OWNED(subject) ?? [subject];
  if (owner) checkOwner(owner);
  const fileName = textOf(called) ?? refuse(resourceProblems.PM_FilenameNotTextual());
  if (!/^[a-z][a-z\d]{2,22}$/i.test(fileName)) refuse(resourceProblems.PM_FilenameUnsafe());
  const name = [words[words.indexOf(subject[0]) - 1], ...title];
  return declare(name, 'external file', resourceProblems.PM_FilenameDuplicate, context);
};

export const resourceReaders: readonly Reader[] = [readMedium, readFile];

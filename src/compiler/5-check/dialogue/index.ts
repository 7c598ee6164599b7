import type { RoutineId } from '../../../image/constant.js';
import type * as image from '../../../image/dialogue.js';
import { AUTOMATIC_MODES } from '../../../image/dialogue.js';
import { KINDS, type Kind } from '../../../image/kind.js';
import { familyOf } from '../../language/dialogue/script.js';
import { wordsAfter, type Clause } from '../../language/dialogue/markup.js';
import type { Beat, Choice, Line, Material } from '../../language/dialogue/script.js';
import { scanWords } from '../../language/quoted-text.js';
import { keyOf, rawText, splitList, type Words } from '../../language/words.js';
import { mentionProblems as faults } from '../../problems/assertions/dialogue.js';
import { refuse } from '../../problems/problem.js';
import { constant, intrinsicTest, not } from '../build.js';
import type { Checker, Scope } from '../checker.js';
import type { Condition } from '../tree.js';
import { ParagraphRoutines, type Faults } from './routines.js';

const SPEAKER: Faults = [faults.PM_LineSpeakerUnknown, faults.PM_LineSpeakerNonObject];
const ADDRESSEE: Faults = [faults.PM_LineToUnknown, faults.PM_LineToNonObject];
const REQUIRED: Faults = [faults.PM_NotASpeaker, faults.PM_NotASpeaker];
const TOPIC: Faults = [faults.PM_UnrecognisedAboutTopic, faults.PM_NotAnAboutTopic];

function listedAfter(clauses: readonly Clause[], ...keywords: Clause['keyword'][]): Words[] {
  return wordsAfter(clauses, ...keywords).flatMap((words) => splitList(words, 'and'));
}

function modeOf(choice: Choice): image.DecisionMode {
  const family = familyOf(choice);
  const automatic = AUTOMATIC_MODES.find((mode) => mode === keyOf(choice.selection));
  return automatic ?? (family === 'text' ? 'textual' : family ? 'parsed' : 'flow');
}

/** Numbers beats, lines and choices in source order, as the assertions stage did. */
class DialogueChecker implements image.Dialogue {
  readonly beats: image.Beat[] = [];
  readonly lines: image.Line[] = [];
  readonly choices: image.Choice[] = [];
  private readonly beatKind: Kind;

  constructor(private readonly checker: Checker) {
    this.beatKind = { id: checker.lexicon.find('kind', 'dialogue beat')?.id ?? KINDS.value.id };
  }

  addBeat({ words, clauses, material }: Beat): void {
    const { world, lexicon } = this.checker;
    const routines = new ParagraphRoutines(words, this.checker);
    const available = routines.availability(clauses, (clause, scope) => this.sequencing(clause, scope));
    const topics = listedAfter(clauses, 'about').map((topic) => routines.referent(topic, TOPIC));
    const named = listedAfter(clauses, 'requiring').map((speaker) => routines.referent(speaker, REQUIRED));
    const firstLine = this.lines.length;
    const steps = this.steps(material);
    const speakers = this.lines.slice(firstLine).flatMap(({ speaker }) => (speaker?.exact ? [speaker] : []));
    const [sceneName] = wordsAfter(clauses, 'this is').filter((name) => name.at(-1)?.text === 'scene');
    const scene = sceneName && world.instances[lexicon.find('instance', sceneName)?.id ?? 0].value;
    this.beats.push({ available, topics, required: named.length > 0 ? named : speakers, scene, steps });
  }

  /** "after the X beat", "next" and the like. */
  private sequencing({ keyword, words }: Clause, scope: Scope): Condition | undefined {
    const test = keyword === 'next' || keyword === 'immediately after' ? 'beat-is-latest' : 'beat-performed';
    if (keyword === 'next' || keyword === 'later')
      return intrinsicTest(test, constant(this.beatKind, this.beats.length));
    if (keyword !== 'after' && keyword !== 'before' && keyword !== 'immediately after') return undefined;
    const { checker } = this;
    const value = checker.tryValue(words, undefined, scope);
    if (value && value.kind.id !== this.beatKind.id) refuse(faults.PM_NotABeat(rawText(words)));
    if (!value && checker.tryDescription(words, this.beatKind, scope)?.kind.id !== this.beatKind.id) {
      refuse(faults.PM_UnrecognisedBeat(rawText(words)));
    }
    const performed = value
      ? intrinsicTest(test, value)
      : checker.condition([...words, ...scanWords('is performed', words[0])], scope);
    return keyword === 'before' ? not(performed) : performed;
  }

  private steps(material: readonly Material[]): image.Step[] {
    const steps: image.Step[] = [];
    let options: image.Branch[] = [];
    material.forEach((each, i) => {
      if (each.sort === 'divider') return;
      const value =
        each.sort === 'line' ? this.lines.push(this.line(each)) : this.choices.push(this.choice(each, each.sort));
      const branch = { value, steps: this.steps(each.material) };
      if (each.sort === 'line') steps.push({ type: 'line', ...branch });
      else if (familyOf(each) && familyOf(material[i - 1])) options.push(branch);
      else steps.push({ type: 'decision', mode: modeOf(each), options: (options = [branch]) });
    });
    return steps;
  }

  private line({ words, clauses, speaker, speech }: Line): image.Line {
    const routines = new ParagraphRoutines(words, this.checker);
    const [addressee] = wordsAfter(clauses, 'to');
    return {
      beat: this.beats.length + 1,
      speaker: keyOf(speaker) === 'narration' ? undefined : routines.referent(speaker, SPEAKER),
      interlocutor: addressee && routines.referent(addressee, ADDRESSEE),
      available: routines.availability(clauses),
      mentions: listedAfter(clauses, 'mentioning').map((topic) => routines.referent(topic, TOPIC)),
      speech: routines.value(speech, KINDS.text),
      causes: wordsAfter(clauses, 'after').map((action) => routines.direction(action)),
      changes: routines.phrases(wordsAfter(clauses, 'now').map((change) => [...scanWords('now', words[0]), ...change])),
      sequels: wordsAfter(clauses, 'before').map((action) => routines.direction(action)),
    };
  }

  private choice({ words, clauses, selection }: Choice, sort: image.ChoiceSort): image.Choice {
    const routines = new ParagraphRoutines(words, this.checker);
    const routine = this.selection(sort, selection, routines);
    return { beat: this.beats.length + 1, available: routines.availability(clauses), sort, routine };
  }

  private selection(sort: image.ChoiceSort, words: Words, routines: ParagraphRoutines): RoutineId | undefined {
    const { checker, beatKind } = this;
    const rest = words.slice(sort === 'instead' ? 2 : 1);
    switch (sort) {
      case 'text':
        return routines.value(words, KINDS.text);
      case 'ending':
        return routines.phrases([words]);
      case 'perform':
        return routines.giving(
          beatKind,
          (scope) => checker.tryValue(rest, beatKind, scope) ?? refuse(faults.PM_ChoicePerformsUnknown(rawText(rest))),
        );
      case 'before':
      case 'instead':
      case 'after':
        return routines.test((scope) => checker.condition(rest, scope));
      default:
        return undefined;
    }
  }
}

export function checkDialogue(source: readonly Beat[], checker: Checker): image.Dialogue {
  const dialogue = new DialogueChecker(checker);
  for (const beat of source) dialogue.addBeat(beat);
  const { beats, lines, choices } = dialogue;
  return { beats, lines, choices };
}

import type { Words } from '../language/words.js';
import type { Problems } from '../problems/problem.js';

interface Task {
  readonly sentence: Words;
  readonly work: () => void;
}

/** Keeps the work that one pass leaves for the next, and which sentence each piece of it belongs to. */
export class Passes {
  sentence: Words = [];
  private creating = true;
  private item = 0;
  private readonly waiting = new Map<number, Task[]>();
  private readonly closing: (Task & { readonly item: number })[] = [];

  /** `settle` runs after each piece of work. */
  constructor(
    private readonly problems: Problems,
    private readonly settle: () => void,
  ) {}

  /** A refusal ends only this piece of work. */
  run(item: number, sentence: Words, work: () => void): void {
    this.item = item;
    this.sentence = sentence;
    this.problems.attempt(sentence, () => {
      work();
      this.settle();
    });
  }

  later(work: () => void): void {
    if (!this.creating) return work();
    const tasks = this.waiting.get(this.item) ?? [];
    this.waiting.set(this.item, tasks);
    tasks.push({ sentence: this.sentence, work });
  }

  afterCreation(work: () => void): void {
    if (this.creating) this.closing.push({ item: this.item, sentence: this.sentence, work });
    else work();
  }

  endCreation(): void {
    for (const { item, sentence, work } of this.closing) this.run(item, sentence, work);
    this.creating = false;
  }

  /** Does what an item left for later. */
  resume(item: number): void {
    const tasks = this.waiting.get(item);
    if (!tasks) return;
    this.run(item, tasks[0].sentence, () => {
      for (const { sentence, work } of tasks) {
        this.sentence = sentence;
        work();
      }
    });
  }
}

import type { Kind } from '../../image/kind.js';
import { keyOf, withoutArticle, type Words } from '../language/words.js';
import type { Scope } from './checker.js';
import type { Expression, LocalId, Routine } from './tree.js';

export type Local = Routine['locals'][number];

/** The locals of one routine, and which of their names are in force. */
export class Locals implements Scope {
  readonly locals: Local[] = [];
  /** Loop counters, which `let` may not change. */
  readonly counters = new Set<LocalId>();
  rowChosen = false;
  private readonly visible: { readonly key: string; readonly local: LocalId }[] = [];

  declare(kind: Kind, name?: Words | string): LocalId {
    const key = typeof name === 'object' ? keyOf(withoutArticle(name)) : (name ?? '');
    const local = this.locals.push({ name: key, kind }) - 1;
    if (key !== '') this.alias(key, local);
    return local;
  }

  alias(key: string, local: LocalId): void {
    this.visible.push({ key, local });
    this.meaningsChanged();
  }

  find(name: Words | string): Expression | undefined {
    if (this.visible.length === 0) return undefined;
    const key = typeof name === 'string' ? name : keyOf(withoutArticle(name));
    const found = this.visible.findLast((entry) => entry.key === key);
    return found && this.local(found.local);
  }

  local(local: LocalId): Expression {
    return { type: 'local', local, kind: this.locals[local].kind };
  }

  /** The locals that have a name at this point, oldest first. */
  named(): LocalId[] {
    return [...new Set(this.visible.map(({ local }) => local))];
  }

  chooseRow(): void {
    if (this.rowChosen) return;
    this.rowChosen = true;
    this.meaningsChanged();
  }

  /** Names declared by the work end with it. */
  within<T>(work: () => T): T {
    const mark = this.visible.length;
    try {
      return work();
    } finally {
      this.forget(mark);
    }
  }

  /** Names declared by the work last only if it gives a result. */
  tentatively<T>(work: () => T | undefined): T | undefined {
    const mark = this.visible.length;
    const result = work();
    if (result === undefined) this.forget(mark);
    return result;
  }

  /** Called when the same words might read differently than before. */
  protected meaningsChanged(): void {}

  private forget(mark: number): void {
    if (this.visible.length === mark) return;
    this.visible.length = mark;
    this.meaningsChanged();
  }
}

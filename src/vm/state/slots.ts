import type { Machine, Slot } from '../machine.js';
import { clone } from './clone.js';

interface Entry {
  value: unknown;
  /** The number of saves there had been when it was last fetched. */
  fetched: number;
  saved?: unknown;
}

export type SavedSlots = ReadonlyMap<Slot<unknown>, unknown>;

/** The state that modules keep for themselves. */
export class Slots {
  private readonly entries = new Map<Slot<unknown>, Entry>();
  private saves = 0;

  constructor(private readonly machine: Machine) {}

  get<T>(slot: Slot<T>): T {
    let entry = this.entries.get(slot);
    if (!entry) this.entries.set(slot, (entry = { value: slot.create(this.machine), fetched: 0 }));
    entry.fetched = this.saves;
    return entry.value as T;
  }

  /** A slot's last copy serves again if nothing has fetched it since the save before that. */
  save(withLasting: boolean): SavedSlots {
    const saved = new Map<Slot<unknown>, unknown>();
    for (const [slot, entry] of this.entries) {
      if (slot.derived || (slot.lasting && !withLasting)) continue;
      if (slot.lasting || entry.saved === undefined || entry.fetched >= this.saves - 1) entry.saved = clone(entry.value);
      saved.set(slot, entry.saved);
    }
    this.saves++;
    return saved;
  }

  restore(saved: SavedSlots, withLasting: boolean): void {
    for (const slot of this.entries.keys()) {
      if (!slot.derived && (withLasting || !slot.lasting)) this.entries.delete(slot);
    }
    for (const [slot, value] of saved) this.entries.set(slot, { value: clone(value), fetched: this.saves });
  }
}

import type { InitialState } from '../../image/initial-state.js';
import { NOTHING, type InstanceId } from '../../image/symbols/world.js';
import type { ObjectTree } from '../machine.js';

type Attachment = ReturnType<ObjectTree['attachment']>;

const ATTACHMENTS: readonly Attachment[] = ['held', 'part', 'worn'];

/** Each object has these fields in one flat array, so that the tree is saved by copying it. */
const [PARENT, CHILD, PART, NEXT, PREVIOUS, ATTACHMENT, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

/** What holds what. An object's contents and its parts are two linked lists. */
export class Tree implements ObjectTree {
  private readonly links: Int32Array;

  constructor({ objectOrder, parents, attachment }: InitialState, instances: number) {
    this.links = new Int32Array(instances * FIELDS);
    for (let i = objectOrder.length - 1; i >= 0; i--) {
      const object = objectOrder[i];
      if (parents[object]) this.move(object, parents[object], attachment[object]);
    }
  }

  parent(object: InstanceId): InstanceId {
    return this.links[object * FIELDS + PARENT];
  }

  child(object: InstanceId): InstanceId {
    return this.links[object * FIELDS + CHILD];
  }

  sibling(object: InstanceId): InstanceId {
    return this.links[object * FIELDS + NEXT];
  }

  children(object: InstanceId): InstanceId[] {
    return this.chain(this.child(object));
  }

  parts(object: InstanceId): InstanceId[] {
    return this.chain(this.links[object * FIELDS + PART]);
  }

  attachment(object: InstanceId): Attachment {
    return ATTACHMENTS[this.links[object * FIELDS + ATTACHMENT]];
  }

  move(object: InstanceId, to: InstanceId, attachment: Attachment = 'held'): void {
    if (object === NOTHING) return;
    this.detach(object);
    if (to === NOTHING) return;
    const { links } = this;
    const head = to * FIELDS + (attachment === 'part' ? PART : CHILD);
    const at = object * FIELDS;
    links[at + PARENT] = to;
    links[at + ATTACHMENT] = ATTACHMENTS.indexOf(attachment);
    links[at + NEXT] = links[head];
    if (links[head] !== NOTHING) links[links[head] * FIELDS + PREVIOUS] = object;
    links[head] = object;
  }

  save(): Int32Array {
    return this.links.slice();
  }

  restore(saved: Int32Array): void {
    this.links.set(saved);
  }

  private detach(object: InstanceId): void {
    const { links } = this;
    const at = object * FIELDS;
    const [parent, next, previous] = [links[at + PARENT], links[at + NEXT], links[at + PREVIOUS]];
    if (parent === NOTHING) return;
    if (previous !== NOTHING) links[previous * FIELDS + NEXT] = next;
    else links[parent * FIELDS + (this.attachment(object) === 'part' ? PART : CHILD)] = next;
    if (next !== NOTHING) links[next * FIELDS + PREVIOUS] = previous;
    links[at + PARENT] = links[at + NEXT] = links[at + PREVIOUS] = links[at + ATTACHMENT] = 0;
  }

  private chain(first: InstanceId): InstanceId[] {
    const objects: InstanceId[] = [];
    for (let object = first; object; object = this.sibling(object)) objects.push(object);
    return objects;
  }
}

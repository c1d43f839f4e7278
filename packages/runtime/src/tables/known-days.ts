// The days that one column has read. Days recur, and looking one up is far quicker than parsing it.
// This is a hash table of the cells' bytes, since a `Map` of strings would double the time of a row.
import { reader } from "../reader/state.js";

const SLOT_BITS = 16;

/** A slot has the length of a cell, which is 0 if the slot is free; its day; and then its bytes. */
const SLOT_WORDS = 8;
const [LENGTH, DAY, KEY] = [0, 1, 2];
const MAX_KEY_BYTES = 4 * (SLOT_WORDS - KEY);

const MS_PER_DAY = 86_400_000;

/** The four bytes at `offset` in the next `length`, with zeros for those past the end. */
function wordAt(offset: number, length: number): number {
  const word = reader.view.getInt32(reader.pos + offset, true);
  return offset + 4 <= length ? word : word & ((1 << (8 * (length - offset))) - 1);
}

export class KnownDays {
  private readonly slots = new Int32Array(SLOT_WORDS << SLOT_BITS);
  private count = 0;

  /** The time value of the day that the next `length` bytes are, or `NaN` if it is not known. */
  find(length: number): number {
    if (length > MAX_KEY_BYTES) return NaN;
    const slot = this.slotOf(length);
    return this.slots[slot + LENGTH] === 0 ? NaN : this.slots[slot + DAY] * MS_PER_DAY;
  }

  /** Keeps the time value of the next `length` bytes, if that is midnight in UTC. */
  add(length: number, time: number): void {
    const { slots } = this;
    if (length > MAX_KEY_BYTES || time % MS_PER_DAY !== 0) return;
    if (++this.count > 0.75 * 2 ** SLOT_BITS) {
      slots.fill(0);
      this.count = 1;
    }
    const slot = this.slotOf(length);
    slots[slot + LENGTH] = length;
    slots[slot + DAY] = time / MS_PER_DAY;
    for (let offset = 0; offset < length; offset += 4)
      slots[slot + KEY + offset / 4] = wordAt(offset, length);
  }

  /** The index of the slot that has the next `length` bytes, or of the free one that would. */
  private slotOf(length: number): number {
    const { slots } = this;
    let hash = 0;
    for (let offset = 0; offset < length; offset += 4) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ wordAt(offset, length), 0x9e3779b1);
    }
    for (
      let slot = (hash >>> (32 - SLOT_BITS)) * SLOT_WORDS;
      ;
      slot = (slot + SLOT_WORDS) & (slots.length - 1)
    ) {
      let isSame = slots[slot + LENGTH] === length;
      for (let offset = 0; isSame && offset < length; offset += 4) {
        isSame = slots[slot + KEY + (offset >> 2)] === wordAt(offset, length);
      }
      if (isSame || slots[slot + LENGTH] === 0) return slot;
    }
  }
}

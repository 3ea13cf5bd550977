import { enlarged } from "../../enlarged.js";

const [FIRST_SEED, FIRST_FACTOR] = [0x811c9dc5 | 0, 0x01000193];
const [SECOND_SEED, SECOND_FACTOR] = [0x2545f491, 0x5bd1e995];

/** Spreads every bit of a hash over its top ones. */
export const finished = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);

/** Two independent hashes of some letters, which stand for them: 64 bits do not agree by chance. */
export class Fingerprint {
  first = FIRST_SEED;
  second = SECOND_SEED;

  /** Becomes that of what `before` stands for, followed by `text.slice(start, end)`. */
  follow(before: Fingerprint, text: string, start: number, end: number): this {
    let { first, second } = before;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      first = Math.imul(first ^ code, FIRST_FACTOR);
      second = Math.imul(second ^ code, SECOND_FACTOR);
      second ^= second >>> 13;
    }
    this.first = first;
    this.second = second;
    return this;
  }

  /** Becomes that of `text.slice(start, end)`. */
  take(text: string, start = 0, end = text.length): this {
    return this.follow(NOTHING, text, start, end);
  }
}

const NOTHING = new Fingerprint();

/** Numbers spellings in the order in which they come, by their fingerprints. Unlike a Map, it needs no string. */
export class SpellingTable {
  size = 0;
  /** Open addressing, at most three quarters full. A slot is two cells: a second hash, and its spelling's number plus 1. */
  private slots: Int32Array;
  /** How far to shift a first hash to get its slot. */
  private shift: number;
  /** By number. */
  private firsts: Int32Array;

  /** The table grows beyond `expected` spellings as it needs to. */
  constructor(expected = 1000) {
    const bits = Math.ceil(Math.log2(1.5 * expected + 4));
    this.slots = new Int32Array(2 << bits);
    this.shift = 32 - bits;
    this.firsts = new Int32Array(expected + 1);
  }

  /** The number of a spelling, or -1 if the table lacks it. */
  find({ first, second }: Fingerprint): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let slot = (finished(first) >>> this.shift) << 1; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === second && this.firsts[slots[slot + 1] - 1] === first) return slots[slot + 1] - 1;
    }
    return -1;
  }

  /** Gives the next number to a spelling that the table lacks. */
  add({ first, second }: Fingerprint): number {
    if (this.size === this.firsts.length) this.firsts = enlarged(this.firsts, this.size + 1);
    this.firsts[this.size] = first;
    this.place(second, this.size++);
    if (8 * this.size > 3 * this.slots.length) this.spread();
    return this.size - 1;
  }

  /** Forgets every spelling, and keeps the room. */
  clear(): void {
    this.size = 0;
    this.slots.fill(0);
  }

  private place(second: number, number: number): void {
    const { slots } = this;
    let slot = (finished(this.firsts[number]) >>> this.shift) << 1;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
    slots[slot] = second;
    slots[slot + 1] = number + 1;
  }

  private spread(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.shift--;
    for (let from = 0; from < old.length; from += 2) if (old[from + 1] !== 0) this.place(old[from], old[from + 1] - 1);
  }
}

import { type FileKind, readContainer, writeContainer } from "../../storage/container.js";

/** How often a folded form is written each way, where the choice is the editor's. */
export interface Usage {
  lower: number;
  /** With a capital, other than at the start of a sentence, a verse line or a quotation. */
  capital: number;
}

const KIND: FileKind = { magic: "LNERCAPS", version: 1, name: "table of capitals", remedy: "Reinstall latin-ner." };

/*
 * An open-addressed hash table that keeps no words. Each 32-bit slot holds, from the top, a 20-bit fingerprint of the
 * form and its two counts in 6 bits each. An absent form is mistaken for another about once in 100,000 look-ups.
 */
const COUNT_BITS = 6;
const COUNT_MASK = (1 << COUNT_BITS) - 1;
const FINGERPRINT_SHIFT = 2 * COUNT_BITS;
const LOAD = 0.75;
/** Counts are kept on a logarithmic scale, exact up to 4 and then good to 10%. */
const STEPS_PER_DOUBLING = 4;
const COUNTS = Array.from({ length: COUNT_MASK + 1 }, (_, code) => Math.round(2 ** (code / STEPS_PER_DOUBLING) - 1));
const UNSEEN: Usage = { lower: 0, capital: 0 };

const codeOf = (count: number): number => Math.min(COUNT_MASK, Math.round(STEPS_PER_DOUBLING * Math.log2(count + 1)));

/** FNV-1a from `seed`, with a final mix so that its high bits are usable. */
function hash(form: string, seed: number): number {
  let value = seed;
  for (let at = 0; at < form.length; at++) value = Math.imul(value ^ form.charCodeAt(at), 0x01000193);
  return Math.imul(value ^ (value >>> 15), 0x85ebca6b) >>> 0;
}
const homeSlot = (form: string, size: number): number => hash(form, 0x811c9dc5) % size;
const fingerprint = (form: string): number => hash(form, 0x2545f491) >>> FINGERPRINT_SHIFT;

/** How the editors of a corpus capitalise each form. */
export class CapitalCounts {
  private constructor(
    private readonly slots: Uint32Array,
    private readonly beneath?: CapitalCounts,
  ) {}

  /** The counts of both corpora together. */
  over(beneath: CapitalCounts): CapitalCounts {
    return new CapitalCounts(this.slots, beneath);
  }

  static fromBytes(bytes: Uint8Array, file?: string): CapitalCounts {
    return new CapitalCounts(readContainer(KIND, bytes, file).section("slots", "u32"));
  }

  static compile(counts: ReadonlyMap<string, Usage>): Uint8Array {
    const slots = new Uint32Array(Math.ceil(counts.size / LOAD) + 1);
    for (const [form, { lower, capital }] of counts) {
      if (lower + capital === 0) continue;
      let slot = homeSlot(form, slots.length);
      while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
      slots[slot] = (fingerprint(form) << FINGERPRINT_SHIFT) | (codeOf(lower) << COUNT_BITS) | codeOf(capital);
    }
    return writeContainer(KIND, { forms: counts.size }, { slots });
  }

  usage(folded: string): Usage {
    const own = this.ownUsage(folded);
    const other = this.beneath?.usage(folded);
    return other ? { lower: own.lower + other.lower, capital: own.capital + other.capital } : own;
  }

  private ownUsage(folded: string): Usage {
    const { slots } = this;
    const wanted = fingerprint(folded);
    for (let slot = homeSlot(folded, slots.length); slots[slot] !== 0; slot = (slot + 1) % slots.length) {
      if (slots[slot] >>> FINGERPRINT_SHIFT !== wanted) continue;
      return { lower: COUNTS[(slots[slot] >>> COUNT_BITS) & COUNT_MASK], capital: COUNTS[slots[slot] & COUNT_MASK] };
    }
    return UNSEEN;
  }
}

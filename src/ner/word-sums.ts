import { enlarged } from "../enlarged.js";
import { BLOCK } from "./row-sum.js";

/** So many sums are kept between documents. */
const CAPACITY = 800_000;
const RECENT = 1 << 12;

/** Summed weights for the words that have needed them. The model knows nothing of most words, and those share theirs. */
export class WordSums {
  sums = new Float32Array(1 << 14);
  /** By the word's index in the vocabulary: where its own row starts, or 0 if it has none yet. */
  own = new Int32Array(0);
  /** The same for its rows as a neighbour, one for each slot but the token's own. */
  nearby = new Int32Array(0);
  /** The rows that are being written lie between these. */
  private used = 1;
  private end = 1;
  /** The starts of the latest words' rows, by a hash of them. */
  private readonly recent = new Int32Array(RECENT);
  private hash = 0;

  constructor(private readonly width: number) {}

  /** Call it between documents only. */
  reserve(wordCount: number): void {
    if (this.used > CAPACITY) this.clear();
    if (this.own.length >= wordCount) return;
    this.own = enlarged(this.own, wordCount);
    this.nearby = enlarged(this.nearby, wordCount);
  }

  /** Writes the next row of a word. */
  write(row: Float64Array): void {
    const { width, end } = this;
    if (this.sums.length < end + width + BLOCK) this.sums = enlarged(this.sums, end + width + BLOCK);
    const { sums } = this;
    for (let at = 0; at < width; at++) sums[end + at] = row[at];
    this.end += width;
    this.hash = (31 * this.hash + row[0] * 2 ** 20) & (RECENT - 1);
  }

  /** Ends a word's rows, and returns where they, or the same ones of an earlier word, start. */
  finish(): number {
    const { sums, used, end, hash } = this;
    const earlier = this.recent[hash];
    this.hash = 0;
    let same = earlier > 0 && earlier + end - used <= used;
    for (let at = used; same && at < end; at++) same = sums[at] === sums[earlier + at - used];
    if (same) {
      this.end = used;
      return earlier;
    }
    this.recent[hash] = used;
    this.used = end;
    return used;
  }

  clear(): void {
    this.own.fill(0);
    this.nearby.fill(0);
    this.recent.fill(0);
    this.used = 1;
    this.end = 1;
  }
}

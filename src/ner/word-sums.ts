import { enlarged } from "../enlarged.js";
import { BLOCK } from "./row-sum.js";

/** So many sums are kept between documents. */
const CAPACITY = 800_000;

/** Rows of summed weights for the words that have needed them. */
export class WordSums {
  sums = new Float32Array(1 << 14);
  /** By the word's index in the vocabulary: where its own row starts, or 0 if it has none yet. */
  own = new Int32Array(0);
  /** The same for its rows as a neighbour, one for each slot but the token's own. */
  nearby = new Int32Array(0);
  private used = 1;

  constructor(private readonly width: number) {}

  /** Call it between documents only. */
  reserve(wordCount: number): void {
    if (this.used > CAPACITY) this.clear();
    if (this.own.length >= wordCount) return;
    this.own = enlarged(this.own, wordCount);
    this.nearby = enlarged(this.nearby, wordCount);
  }

  /** Stores a row after the last, and returns its start. */
  append(row: Float64Array): number {
    const { width, used } = this;
    if (this.sums.length < used + width + BLOCK) this.sums = enlarged(this.sums, used + width + BLOCK);
    const { sums } = this;
    for (let at = 0; at < width; at++) sums[used + at] = row[at];
    this.used += width;
    return used;
  }

  clear(): void {
    this.own.fill(0);
    this.nearby.fill(0);
    this.used = 1;
  }
}

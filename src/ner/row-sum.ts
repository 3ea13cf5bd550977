import { enlarged } from "../enlarged.js";

/** Rows are read so many cells at a time. An array of rows needs this much room after its last one. */
export const BLOCK = 8;

/** A sum of rows that lie in arrays of weights. The rows are listed first, so that the running sums stay in registers. */
export class RowSum {
  /** One for each cell of a row. Any beyond that mean nothing. */
  readonly sums: Float64Array;
  private starts = new Int32Array(64);
  private count = 0;

  constructor(private readonly width: number) {
    this.sums = new Float64Array(BLOCK * Math.ceil(width / BLOCK));
  }

  clear(): void {
    for (let cell = 0; cell < this.width; cell++) this.sums[cell] = 0;
  }

  list(start: number): void {
    if (this.count === this.starts.length) this.starts = enlarged(this.starts, this.count + 1);
    this.starts[this.count++] = start;
  }

  /** Adds the listed rows of `source`, and empties the list. */
  // biome-ignore format: one line for four cells
  addListed(source: Float32Array): void {
    const { sums, starts, count } = this;
    for (let cell = 0; cell < sums.length; cell += BLOCK) {
      let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
      for (let nth = 0; nth < count; nth++) {
        const at = starts[nth] + cell;
        s0 += source[at]; s1 += source[at + 1]; s2 += source[at + 2]; s3 += source[at + 3];
        s4 += source[at + 4]; s5 += source[at + 5]; s6 += source[at + 6]; s7 += source[at + 7];
      }
      sums[cell] += s0; sums[cell + 1] += s1; sums[cell + 2] += s2; sums[cell + 3] += s3;
      sums[cell + 4] += s4; sums[cell + 5] += s5; sums[cell + 6] += s6; sums[cell + 7] += s7;
    }
    this.count = 0;
  }
}

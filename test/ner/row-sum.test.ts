import fc from "fast-check";
import { expect, test } from "vitest";
import { BLOCK, RowSum } from "../../src/ner/row-sum.js";

test("rows of any width, from two arrays, sum as they do cell by cell", () => {
  const picks = fc.array(fc.nat(9), { maxLength: 100, size: "max" });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3 * BLOCK }), picks, picks, (width, ...rows) => {
      const sources = [1, 2].map((seed) =>
        Float32Array.from({ length: 10 * width + BLOCK }, (_, at) => ((at * at * seed) % 17) - 8),
      );
      const sum = new RowSum(width);
      const expected = new Array(width).fill(0);
      sources.forEach((source, nth) => {
        for (const row of rows[nth]) {
          sum.list(row * width);
          for (let cell = 0; cell < width; cell++) expected[cell] += source[row * width + cell];
        }
        sum.addListed(source);
      });
      expect([...sum.sums.subarray(0, width)]).toEqual(expected);
    }),
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { constrain } from "../../../src/crf/inference/chain.js";
import { iob2Constraints } from "../../../src/crf/inference/constraints.js";
import { Islands } from "../../../src/crf/inference/islands.js";
import { Lattice } from "../../../src/crf/inference/lattice.js";

const LABELS = ["O", "B-A", "I-A", "B-B", "I-B"];
const COUNT = LABELS.length;
const constraints = iob2Constraints(LABELS);
// Drawn from a seed, since the round numbers that fast-check favours would make paths tie.
const spread = (size: number, width: number) =>
  fc
    .integer()
    .map((seed) =>
      Float64Array.from({ length: size }, (_, at) => width * Math.sin(seed * 1.7 + (at + 1) ** 2 * 2.3 + seed * at)),
    );
const chains = fc.record({ transitions: spread(COUNT ** 2, 3), start: spread(COUNT, 2), end: spread(COUNT, 2) });
/** Mostly tokens that favour O by more or less, some that are in doubt, and some with labels forbidden. */
const token = fc
  .tuple(
    spread(COUNT, 3),
    fc.constantFrom(0, 0, 5, 9, 12, 14, 18, 25),
    fc.constantFrom([], [], [], [], [], [], [0, 1, 3], [1, 2, 3, 4], [0]),
  )
  .map(([scores, lead, forbidden]) =>
    scores.map((score, label) => (forbidden.includes(label as never) ? -Infinity : label === 0 ? score + lead : score)),
  );

// The fixed seed draws an I- label that gains on its B- label by the step after it, and so pulls on the token before.
test.for([1848309651, undefined])(
  "islands give the whole lattice's path, and its probabilities to 0.001 (%s)",
  (seed) => {
    let [tokens, decoded] = [0, 0];
    fc.assert(
      fc.property(chains, fc.array(token, { minLength: 1, maxLength: 40, size: "max" }), (weights, rows) => {
        const chain = { labelCount: COUNT, ...weights };
        const scores = Float64Array.from(rows.flatMap((row) => [...row]));
        const [whole, part] = [new Lattice(chain, constraints), new Lattice(chain, constraints)];
        whole.reset(rows.length).set(scores);
        fc.pre(whole.forwardBackward() > -Infinity);
        const islands = new Islands(constrain(chain, constraints), [0, 1, 1, 3, 3]);
        const bounds = new Int32Array(2 * rows.length);
        const count = islands.find(
          Float64Array.from(rows, (row) => islands.margin(row, 0)),
          rows.length,
          scores,
          bounds,
        );
        const path = rows.map(() => 0);
        for (let nth = 0; nth < count; nth += 2) {
          const [first, end] = bounds.slice(nth);
          const own = part.reset(end - first);
          own.set(scores.subarray(first * COUNT, end * COUNT));
          islands.enclose(own, end - first, first > 0, end < rows.length);
          path.splice(first, end - first, ...part.viterbi().subarray(0, end - first));
          part.forwardBackward();
          for (let at = first; at < end; at++) {
            if (path[at] > 0)
              expect(Math.abs(part.marginal(at - first, path[at]) - whole.marginal(at, path[at]))).toBeLessThan(0.001);
          }
          decoded += end - first;
        }
        tokens += rows.length;
        expect(path).toEqual([...whole.viterbi().subarray(0, rows.length)]);
      }),
      { numRuns: 3000, ...(seed && { seed }) },
    );
    expect(decoded).toBeLessThan(0.9 * tokens);
  },
);

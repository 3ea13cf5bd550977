import type { TextView } from "../text-view.js";
import { agreement } from "../words/grammar.js";
import { pairKey } from "../words/linear-table.js";

export const CONTEXT_KEYS = 8;

/** Writes the features by which the classifier types the name at a position, which it sees only as a case. */
export function contextKeys(view: TextView, at: number, keys: Int32Array): void {
  const { grammar } = view.word(at);
  const before = view.word(at - 1);
  const after = view.word(at + 1);
  const left = before.contextKey;
  const right = after.contextKey;
  const farLeft = view.word(at - 2).contextKey;
  keys[0] = pairKey(0, left);
  keys[1] = pairKey(1, right);
  keys[2] = pairKey(2, farLeft);
  keys[3] = pairKey(3, view.word(at + 2).contextKey);
  keys[4] = pairKey(keys[2], left);
  keys[5] = pairKey(keys[0], grammar.likelyCases);
  keys[6] = pairKey(keys[1], grammar.likelyCases);
  keys[7] =
    agreement(grammar, after.grammar) === "agree"
      ? pairKey(4, right)
      : agreement(grammar, before.grammar) === "agree"
        ? pairKey(4, left)
        : 0;
}

/**
 * For each capitalised word of a view, in order, how far its context speaks for PRS, GEO and GRP, in log odds. How
 * common each type is, and what the word's own case suggests, are left out.
 */
export function contextOdds(view: TextView): Float32Array {
  const { contexts } = view.vocabulary.knowledge;
  const positions = view.capitalised;
  const odds = new Float32Array(3 * positions.length);
  const [keys, sums] = [new Int32Array(CONTEXT_KEYS), new Float64Array(3)];
  for (let nth = 0; nth < positions.length; nth++) {
    const at = positions[nth];
    if (view.word(at).kind !== "word") continue;
    contextKeys(view, at, keys);
    sums[0] = sums[1] = sums[2] = 0;
    for (let key = 0; key < CONTEXT_KEYS; key++) contexts.add(keys[key], sums);
    for (let type = 0; type < 3; type++) odds[3 * nth + type] = sums[type];
  }
  return odds;
}

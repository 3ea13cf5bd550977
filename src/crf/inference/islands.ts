import type { ChainWeights } from "../weights.js";
import { exponential, LEAST_EXPONENT } from "./exponential.js";

/**
 * A cut is made where the tokens between it and the nearest doubtful one favour the outside label by this much in all,
 * in log odds. A probability then errs by about e^-CERTAINTY for each of the two cuts.
 */
const CERTAINTY = 8;

/**
 * Finds the parts of a lattice in which a label other than the outside one, label 0, has any chance. Elsewhere it wins
 * by more than the transitions can make up, and the parts can be decoded one by one.
 *
 * Against the path that is all outside, a path scores  Σ_t own(t, y[t]) + Σ_t joint(y[t-1], y[t]),  with
 *
 *   own(t, j)   = score[t][j] - score[t][0] + T[0][opener(j)] + T[j][0] - 2 T[0][0]
 *   joint(i, j) = T[i][j] - T[i][0] - T[0][opener(j)] + T[0][0]
 *
 * where opener(j) is j, or the label that must stand in its place after the outside one (B- for I-). The joint term is
 * 0 beside an outside token. A token's margin is the least that it costs to give it a label, its joint term with the
 * token before included, and the odds of all labels summed. So a run of labels that ends among tokens of positive
 * margin is better cut short, and one that starts among them is better cut unless their margins are within the `pull`
 * of the token that it leads up to.
 */
export class Islands {
  private readonly labelCount: number;
  /** For each label, what its transitions can add at most to its own term. */
  private readonly gains: Float64Array;
  /** For each label, the most that the steps into it and out of it can add to what they give its opener. */
  private readonly pulls: Float64Array;
  /** What the two ends of a sequence can add. */
  private readonly startGain: number;
  private readonly endGain: number;
  /** What turns the weights of a sequence's start and end into those of a step from and to the outside label. */
  private readonly entering: Float64Array;
  private readonly leaving: Float64Array;

  /** The chain has -Infinity for forbidden steps. Any label may lead to label 0. */
  constructor(
    { labelCount, transitions, start, end }: ChainWeights,
    private readonly openers: readonly number[],
  ) {
    const step = (from: number, to: number): number => transitions[from * labelCount + to];
    const labels = [...openers.keys()];
    const enter = (label: number): number => step(0, openers[label]) - step(0, 0);
    const leave = (label: number): number => step(label, 0) - step(0, 0);
    this.labelCount = labelCount;
    const joints = Float64Array.from(labels, (to) =>
      Math.max(0, ...labels.map((from) => step(from, to) - step(from, 0) - enter(to))),
    );
    this.gains = Float64Array.from(labels, (label) => enter(label) + leave(label) + joints[label]);
    const onward = (label: number): number[] =>
      labels.filter((to) => step(label, to) !== -Infinity).map((to) => step(label, to) - step(openers[label], to));
    this.pulls = joints.map((joint, label) => joint + Math.max(end[label] - end[openers[label]], ...onward(label)));
    this.startGain = Math.max(...labels.map((label) => start[label] - start[0] - enter(label) - joints[label]));
    this.endGain = Math.max(...labels.map((label) => end[label] - end[0] - leave(label)));
    this.entering = Float64Array.from(labels, (to) => (start[to] === -Infinity ? 0 : step(0, to) - start[to]));
    this.leaving = Float64Array.from(labels, (from) => step(from, 0) - end[from]);
  }

  /** The margin of a token whose scores start at `from`. Below 0 only its sign matters, and it is not exact. */
  margin(scores: Float64Array, from: number): number {
    const { labelCount, gains } = this;
    let rival = -Infinity;
    for (let label = 1; label < labelCount; label++) {
      if (scores[from + label] + gains[label] > rival) rival = scores[from + label] + gains[label];
    }
    if (rival >= scores[from] || rival === -Infinity) return scores[from] - rival;
    let odds = 0;
    for (let label = 1; label < labelCount; label++) {
      const exponent = scores[from + label] + gains[label] - rival;
      if (exponent > LEAST_EXPONENT) odds += exponential(exponent);
    }
    return scores[from] - rival - Math.log(odds);
  }

  /** The most that a token can gain from a label on the token before it. */
  private pull(scores: Float64Array, from: number): number {
    const { openers, pulls } = this;
    let pull = 0;
    for (let label = 1; label < this.labelCount; label++) {
      const score = scores[from + label];
      if (score !== -Infinity) pull = Math.max(pull, pulls[label] + score - scores[from + openers[label]]);
    }
    return pull;
  }

  /**
   * Writes to `bounds` the first token and the end of each island of a sequence, and returns how many numbers that is.
   * It uses up the margins. Of the scores, at `token * labelCount + label`, it needs only those of the last token and
   * of the tokens with no positive margin.
   */
  find(margins: Float64Array, length: number, scores: Float64Array, bounds: Int32Array): number {
    let count = 0;
    margins[0] -= this.startGain;
    margins[length - 1] -= this.endGain;
    for (let token = 0; token < length; token++) {
      if (margins[token] > 0) continue;
      const taken = count > 0 ? bounds[count - 1] : 0;
      // The token at which a sum is reached is taken to be outside, and is left out.
      let first = token;
      let lacking = first > taken ? CERTAINTY + this.pull(scores, token * this.labelCount) : 0;
      while (first > taken && lacking > margins[first - 1]) lacking -= margins[--first];
      let end = token + 1;
      lacking = CERTAINTY;
      while (end < length && margins[end] > 0 && lacking > margins[end]) lacking -= margins[end++];
      if (count === 0 || first > taken) {
        bounds[count] = first;
        count += 2;
      }
      bounds[count - 1] = end;
      token = end - 1;
    }
    return count;
  }

  /** Adapts the scores of an island, which start at 0, to the outside tokens that stand before and after it. */
  enclose(scores: Float64Array, length: number, before: boolean, after: boolean): void {
    const { labelCount } = this;
    for (let label = 0; label < labelCount; label++) {
      if (before) scores[label] += this.entering[label];
      if (after) scores[(length - 1) * labelCount + label] += this.leaving[label];
    }
  }
}

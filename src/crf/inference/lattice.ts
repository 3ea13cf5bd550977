import { paddedWidth } from "../training/rows.js";
import type { ChainWeights } from "../weights.js";
import { constrain } from "./chain.js";
import type { Constraints } from "./constraints.js";
import { ForwardBackward } from "./forward-backward.js";
import { Viterbi } from "./viterbi.js";

/** Decodes one sequence after another, in buffers that it reuses. */
export class Lattice {
  private scores = new Float64Array(0);
  private length = 0;
  private readonly labelCount: number;
  private readonly width: number;
  private readonly decoder: Viterbi;
  private readonly sums: ForwardBackward;

  constructor(weights: ChainWeights, constraints?: Constraints) {
    const chain = constrain(weights, constraints);
    this.labelCount = chain.labelCount;
    this.width = paddedWidth(chain.labelCount);
    this.decoder = new Viterbi(chain);
    this.sums = new ForwardBackward(chain);
  }

  /**
   * Starts a sequence. Returns a buffer, perhaps longer than needed, with a zero at each `token * labelCount + label`
   * for the caller to fill. A score of -Infinity forbids that label at that token.
   */
  reset(length: number): Float64Array {
    const size = length * this.labelCount;
    this.length = length;
    if (this.scores.length < size) this.scores = new Float64Array(Math.max(size, 2 * this.scores.length));
    else this.scores.fill(0, 0, size);
    return this.scores;
  }

  /** A reused buffer whose first `length` cells are the best path. Throws if every path is forbidden. */
  viterbi(): Int32Array {
    return this.decoder.decode(this.scores, this.length);
  }

  /** Returns log Z, or -Infinity if every path is forbidden. Needed before `marginal` and `spanProbability`. */
  forwardBackward(): number {
    return this.sums.run(this.scores, this.labelCount, this.length);
  }

  marginal(token: number, label: number): number {
    return Math.min(1, this.sums.posterior.marginals[token * this.width + label]);
  }

  /** The probability of these labels from token `first` on, with the next token, if any, not `notFollowedBy`. */
  spanProbability(first: number, labels: ArrayLike<number>, notFollowedBy = -1): number {
    return labels.length === 0 ? 1 : Math.min(1, this.sums.posterior.spanProbability(first, labels, notFollowedBy));
  }
}

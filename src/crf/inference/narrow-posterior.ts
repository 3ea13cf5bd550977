import { exponential, LEAST_EXPONENT } from "./exponential.js";
import { LEAST_ALPHA, ScaledPosterior } from "./scaled-posterior.js";

// Constant arrays of constant size are read with no bounds checks. Every call fills them before it reads them.
const M = new Float64Array(64);
// Twice the size needed, because V8 keeps a smaller array on its heap, where it has no constant address.
const PSI = new Float64Array(16);
const COUNTS = new Float64Array(64);

const isTiny = (value: number): boolean => value < LEAST_ALPHA && value > 0;

/**
 * The recurrences of ScaledPosterior for up to 8 labels, written out so that a token's row stays in registers.
 * Labels that do not exist have a potential of 0.
 */
export class NarrowPosterior extends ScaledPosterior {
  // biome-ignore format: one line for each row of a matrix
  protected override forward(scores: Float64Array, stride: number): number {
    const { length } = this;
    const { alpha, emission } = this.tables;
    const { labelCount, start, end } = this.chain;
    M.fill(0).set(this.matrix);
    PSI.fill(0);
    let logScale = 0;
    let scale = 1;
    let n0 = 1, n1 = 1, n2 = 1, n3 = 1, n4 = 1, n5 = 1, n6 = 1, n7 = 1;
    for (let token = 0; token < length; token++) {
      let greatest = -Infinity;
      for (let label = 0, from = token * stride; label < labelCount; label++) {
        let score = scores[from + label];
        if (token === 0) score += start[label];
        if (token === length - 1) score += end[label];
        PSI[label & 7] = score;
        if (score > greatest) greatest = score;
      }
      for (let label = 0; label < labelCount; label++) {
        const exponent = PSI[label & 7] - greatest;
        if (exponent > LEAST_EXPONENT) PSI[label & 7] = exponential(exponent);
        else if (exponent === -Infinity) PSI[label & 7] = 0;
        else return Number.NaN;
      }
      logScale += greatest;

      // alpha[t][j] = psi[t][j] * n[j] / c[t]
      let a0 = n0 * PSI[0], a1 = n1 * PSI[1], a2 = n2 * PSI[2], a3 = n3 * PSI[3];
      let a4 = n4 * PSI[4], a5 = n5 * PSI[5], a6 = n6 * PSI[6], a7 = n7 * PSI[7];
      const sum = a0 + a1 + (a2 + a3) + (a4 + a5 + (a6 + a7));
      if (sum === 0 || isTiny(a0) || isTiny(a1) || isTiny(a2) || isTiny(a3)) return Number.NaN;
      if (isTiny(a4) || isTiny(a5) || isTiny(a6) || isTiny(a7)) return Number.NaN;
      const inverse = 1 / sum;
      a0 *= inverse; a1 *= inverse; a2 *= inverse; a3 *= inverse;
      a4 *= inverse; a5 *= inverse; a6 *= inverse; a7 *= inverse;
      const at = (token << 3) & 0x3ffffff8;
      alpha[at] = a0; alpha[at + 1] = a1; alpha[at + 2] = a2; alpha[at + 3] = a3;
      alpha[at + 4] = a4; alpha[at + 5] = a5; alpha[at + 6] = a6; alpha[at + 7] = a7;
      // No path reaches a label whose alpha is 0, so nothing would bound its beta.
      emission[at] = a0 > 0 ? PSI[0] * inverse : 0; emission[at + 1] = a1 > 0 ? PSI[1] * inverse : 0;
      emission[at + 2] = a2 > 0 ? PSI[2] * inverse : 0; emission[at + 3] = a3 > 0 ? PSI[3] * inverse : 0;
      emission[at + 4] = a4 > 0 ? PSI[4] * inverse : 0; emission[at + 5] = a5 > 0 ? PSI[5] * inverse : 0;
      emission[at + 6] = a6 > 0 ? PSI[6] * inverse : 0; emission[at + 7] = a7 > 0 ? PSI[7] * inverse : 0;
      scale *= sum;
      if (scale < 1e-150 || scale > 1e150) {
        logScale += Math.log(scale);
        scale = 1;
      }

      // n[j] = Σ_i alpha[t][i] * M[i][j]
      n0 = a0 * M[0] + a1 * M[8] + a2 * M[16] + a3 * M[24] + a4 * M[32] + a5 * M[40] + a6 * M[48] + a7 * M[56];
      n1 = a0 * M[1] + a1 * M[9] + a2 * M[17] + a3 * M[25] + a4 * M[33] + a5 * M[41] + a6 * M[49] + a7 * M[57];
      n2 = a0 * M[2] + a1 * M[10] + a2 * M[18] + a3 * M[26] + a4 * M[34] + a5 * M[42] + a6 * M[50] + a7 * M[58];
      n3 = a0 * M[3] + a1 * M[11] + a2 * M[19] + a3 * M[27] + a4 * M[35] + a5 * M[43] + a6 * M[51] + a7 * M[59];
      n4 = a0 * M[4] + a1 * M[12] + a2 * M[20] + a3 * M[28] + a4 * M[36] + a5 * M[44] + a6 * M[52] + a7 * M[60];
      n5 = a0 * M[5] + a1 * M[13] + a2 * M[21] + a3 * M[29] + a4 * M[37] + a5 * M[45] + a6 * M[53] + a7 * M[61];
      n6 = a0 * M[6] + a1 * M[14] + a2 * M[22] + a3 * M[30] + a4 * M[38] + a5 * M[46] + a6 * M[54] + a7 * M[62];
      n7 = a0 * M[7] + a1 * M[15] + a2 * M[23] + a3 * M[31] + a4 * M[39] + a5 * M[47] + a6 * M[55] + a7 * M[63];
    }
    return logScale + Math.log(scale);
  }

  // biome-ignore format: one line for each row of a matrix
  protected override backward(): void {
    const { alpha, emission, onward, marginals } = this.tables;
    let b0 = 1, b1 = 1, b2 = 1, b3 = 1, b4 = 1, b5 = 1, b6 = 1, b7 = 1;
    for (let token = this.length - 1; token >= 0; token--) {
      // P(y[t] = j) = alpha[t][j] * beta[t][j]
      const at = (token << 3) & 0x3ffffff8;
      marginals[at] = alpha[at] * b0; marginals[at + 1] = alpha[at + 1] * b1;
      marginals[at + 2] = alpha[at + 2] * b2; marginals[at + 3] = alpha[at + 3] * b3;
      marginals[at + 4] = alpha[at + 4] * b4; marginals[at + 5] = alpha[at + 5] * b5;
      marginals[at + 6] = alpha[at + 6] * b6; marginals[at + 7] = alpha[at + 7] * b7;
      const o0 = emission[at] * b0, o1 = emission[at + 1] * b1, o2 = emission[at + 2] * b2, o3 = emission[at + 3] * b3;
      const o4 = emission[at + 4] * b4, o5 = emission[at + 5] * b5;
      const o6 = emission[at + 6] * b6, o7 = emission[at + 7] * b7;
      onward[at] = o0; onward[at + 1] = o1; onward[at + 2] = o2; onward[at + 3] = o3;
      onward[at + 4] = o4; onward[at + 5] = o5; onward[at + 6] = o6; onward[at + 7] = o7;

      // beta[t-1][i] = Σ_j M[i][j] * onward[t][j]
      b0 = o0 * M[0] + o1 * M[1] + o2 * M[2] + o3 * M[3] + o4 * M[4] + o5 * M[5] + o6 * M[6] + o7 * M[7];
      b1 = o0 * M[8] + o1 * M[9] + o2 * M[10] + o3 * M[11] + o4 * M[12] + o5 * M[13] + o6 * M[14] + o7 * M[15];
      b2 = o0 * M[16] + o1 * M[17] + o2 * M[18] + o3 * M[19] + o4 * M[20] + o5 * M[21] + o6 * M[22] + o7 * M[23];
      b3 = o0 * M[24] + o1 * M[25] + o2 * M[26] + o3 * M[27] + o4 * M[28] + o5 * M[29] + o6 * M[30] + o7 * M[31];
      b4 = o0 * M[32] + o1 * M[33] + o2 * M[34] + o3 * M[35] + o4 * M[36] + o5 * M[37] + o6 * M[38] + o7 * M[39];
      b5 = o0 * M[40] + o1 * M[41] + o2 * M[42] + o3 * M[43] + o4 * M[44] + o5 * M[45] + o6 * M[46] + o7 * M[47];
      b6 = o0 * M[48] + o1 * M[49] + o2 * M[50] + o3 * M[51] + o4 * M[52] + o5 * M[53] + o6 * M[54] + o7 * M[55];
      b7 = o0 * M[56] + o1 * M[57] + o2 * M[58] + o3 * M[59] + o4 * M[60] + o5 * M[61] + o6 * M[62] + o7 * M[63];
    }
  }

  // biome-ignore format: one line for each row of a matrix
  override addTransitionCounts(weight: number, counts: Float64Array, offset: number): void {
    const { matrix, length } = this;
    const { alpha, onward } = this.tables;
    const { labelCount } = this.chain;
    COUNTS.fill(0);
    // Σ_t P(y[t-1] = i, y[t] = j) = M[i][j] * Σ_t alpha[t-1][i] * onward[t][j]
    for (let token = 1; token < length; token++) {
      const at = (token << 3) & 0x3ffffff8;
      const o0 = onward[at], o1 = onward[at + 1], o2 = onward[at + 2], o3 = onward[at + 3];
      const o4 = onward[at + 4], o5 = onward[at + 5], o6 = onward[at + 6], o7 = onward[at + 7];
      for (let from = 0; from < labelCount; from++) {
        const a = alpha[at - 8 + from];
        const row = (from << 3) & 56;
        COUNTS[row] += a * o0; COUNTS[row + 1] += a * o1; COUNTS[row + 2] += a * o2; COUNTS[row + 3] += a * o3;
        COUNTS[row + 4] += a * o4; COUNTS[row + 5] += a * o5; COUNTS[row + 6] += a * o6; COUNTS[row + 7] += a * o7;
      }
    }
    for (let from = 0; from < labelCount; from++) {
      for (let to = 0; to < labelCount; to++) {
        counts[offset + from * labelCount + to] += weight * matrix[from * 8 + to] * COUNTS[from * 8 + to];
      }
    }
  }
}

import { SPELLING_VARIANTS_TABLE } from "../../latin/spelling-variants.js";
import { reversed } from "../lexicon/trie.js";

/**
 * What it costs to read the letters that a scribe wrote as those of the dictionary. All are in folded spelling, with
 * u for v. `before` and `after` list the letters that must follow or precede in the written word; `$` is its edge.
 */
export interface VariantCost {
  written: string;
  standard: string;
  cost: number;
  before?: string;
  after?: string;
}

export const VARIANT_COSTS: readonly VariantCost[] = SPELLING_VARIANTS_TABLE.flatMap((row) => {
  const { written, standard, reverse } = row;
  const change = {
    written,
    standard,
    cost: Number(row.cost),
    before: row.before || undefined,
    after: row.after || undefined,
  };
  return reverse ? [change, { ...change, written: standard, standard: written }] : [change];
});

/** The greatest sum of costs at which a word still counts as a variant. */
export const VARIANT_LIMIT = 1.25;

/** Any other letter added, dropped, changed or swapped with the next. Only the search for nearest forms allows it. */
export const SLIP_COST = 1;

/** What the table writes for the letter before a word and after it. */
export const EDGE = "$";

type FittingCost = VariantCost & { backward: string };

/** Outside a to z no row tells letters apart, which bounds the index. */
function letterAt(word: string, at: number): string {
  return at < 0 || at >= word.length ? EDGE : word.charCodeAt(at) > 122 ? "?" : word[at];
}

/** Finds the rows of the table that may apply at a place, once for each pair of letters that can surround it. */
export class VariantCostIndex {
  private readonly byLetters = new Map<number, FittingCost[]>();

  at(word: string, at: number): FittingCost[] {
    const previous = letterAt(word, at - 1);
    const next = letterAt(word, at);
    const key = previous.charCodeAt(0) * 128 + next.charCodeAt(0);
    return this.byLetters.get(key) ?? this.fitting(key, previous, next);
  }

  private fitting(key: number, previous: string, next: string): FittingCost[] {
    const rows: FittingCost[] = [];
    for (const { written, standard, cost, before, after } of VARIANT_COSTS) {
      const opens = written === "" ? (before?.includes(next) ?? true) : written[0] === next;
      if (opens && (after?.includes(previous) ?? true))
        rows.push({ written, standard, cost, before, backward: reversed(standard) });
    }
    this.byLetters.set(key, rows);
    return rows;
  }
}

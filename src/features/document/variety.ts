import type { Document } from "../../text/document.js";
import { foldSpelling } from "../../text/spelling.js";
import { keyOf, type LinearTable, pairKey, WEIGHTS_PER_KEY } from "../words/linear-table.js";

/** `later` is all the literature from the Vulgate on. The classifier has weights for each against the first. */
export const VARIETIES = ["classical", "later", "charter", "inscription"] as const;
export type Variety = (typeof VARIETIES)[number];

/** A document is judged by at most so many windows of tokens, spread evenly over it. */
const WINDOWS = 24;
export const WINDOW_TOKENS = 24;
/** What one window may count against a variety, in log odds: a quotation should not decide for a whole work. */
const MOST_AGAINST = 4;
const SHORT_LINE = 4;
const [BIAS, SHORT_LINES] = [keyOf("\n"), keyOf("\n\n")];

/**
 * The features of the tokens from `first` on: each word, its ending, the word with the one before, and whether they
 * stand as on a stone, in short lines with no punctuation. Letter case plays no part.
 */
export function varietyKeys(
  { text, tokens: { starts, ends } }: Document,
  first: number,
  length = WINDOW_TOKENS,
): number[] {
  const keys = [BIAS];
  const end = Math.min(first + length, starts.length);
  let [before, words] = [0, 0];
  for (let token = first; token < end; token++) {
    const folded = foldSpelling(text.slice(starts[token], ends[token]));
    // Punctuation and numbers tell of an edition, and not of its Latin.
    if (!(folded >= "a" && folded < "{")) continue;
    words++;
    const key = keyOf(folded.endsWith(".") ? folded.slice(0, -1) : folded);
    keys.push(key, pairKey(0, keyOf(folded.slice(-3))));
    if (before !== 0) keys.push(pairKey(before, key));
    before = key;
  }
  const lineEnds = words === end - first ? text.slice(starts[first], ends[end - 1]).split("\n").length - 1 : 0;
  if (lineEnds > 0 && words <= SHORT_LINE * (lineEnds + 1)) keys.push(SHORT_LINES);
  return keys;
}

function isForeign({ foreign = [], tokens }: Document, token: number): boolean {
  return foreign.some(({ start, end }) => start <= tokens.starts[token] && tokens.starts[token] < end);
}

/** What kind of Latin a document has, by its words alone. */
export function varietyOf(document: Document, classifier: LinearTable): Variety {
  const count = document.tokens.starts.length;
  const windows = Math.min(WINDOWS, Math.ceil(count / WINDOW_TOKENS));
  const totals = VARIETIES.map(() => 0);
  const sums = new Float64Array(WEIGHTS_PER_KEY);
  for (let nth = 0; nth < windows; nth++) {
    const first = Math.floor((nth * count) / windows);
    if (isForeign(document, first)) continue;
    sums.fill(0);
    for (const key of varietyKeys(document, first)) classifier.add(key, sums);
    const best = Math.max(0, sums[0], sums[1], sums[2]);
    for (let at = 0; at < totals.length; at++)
      totals[at] += Math.max(-MOST_AGAINST, (at === 0 ? 0 : sums[at - 1]) - best);
  }
  return VARIETIES[totals.indexOf(Math.max(...totals))];
}

/** What features are conditioned on: a variety, or all those that are not classical. */
export const SCOPES = [...VARIETIES, "postclassical"] as const;

const SCOPES_OF = {
  classical: ["classical"],
  later: ["postclassical", "later"],
  charter: ["postclassical", "charter"],
  inscription: ["postclassical", "inscription"],
} as const;

export function scopesOf(variety: Variety): readonly (typeof SCOPES)[number][] {
  return SCOPES_OF[variety];
}

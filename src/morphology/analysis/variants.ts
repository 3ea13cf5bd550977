import {
  type Enclitic,
  hostOf,
  inScope,
  type Lexicon,
  LONGEST_WORD,
  NO_ENCLITIC,
  type Scope,
} from "../lexicon/lexicon.js";
import { addReading, type Reading, readingOf } from "../lexicon/reading.js";
import { NO_NODE, reversed, type Trie } from "../lexicon/trie.js";
import { ENCLITIC_SHARE } from "./likelihood.js";
import { EDGE, SLIP_COST, type VariantCostIndex } from "./variant-costs.js";

/** Reading `length` letters of the word as `standard`. */
interface Edit {
  length: number;
  standard: string;
  cost: number;
}

export interface VariantSearch {
  scope: Scope;
  /** The greatest distance. */
  limit: number;
  /** Allows any slip of the pen, beside the changes of Latin spelling. */
  slips?: boolean;
}

/** Each unit of distance makes a reading e^9 times less likely. */
const STEEPNESS = 9;
/** Readings this much less likely than the best are dropped. */
const FLOOR = 0.002;
/** Sums of costs are rounded, so a limit is given this much room. */
const TOLERANCE = 1e-9;

const NO_ENDINGS: readonly { ending: number; cost: number }[] = [];

/** The edits that start at each place in the word, and the same for the word read backwards. */
function editsOf(
  word: string,
  costs: VariantCostIndex,
  { limit, slips }: VariantSearch,
): { forward: Edit[][]; backward: Edit[][] } {
  const forward: Edit[][] = [];
  const backward: Edit[][] = [];
  for (let at = 0; at <= word.length; at++) {
    forward.push([]);
    backward.push([]);
  }
  const add = (at: number, length: number, standard: string, reverse: string, cost: number): void => {
    forward[at].push({ length, standard, cost });
    backward[word.length - at - length].push({ length, standard: reverse, cost });
  };
  for (let at = 0; at <= word.length; at++) {
    for (const { written, standard, cost, before, backward: reverse } of costs.at(word, at)) {
      if (cost > limit + TOLERANCE) continue;
      if (before && !before.includes(at + written.length < word.length ? word[at + written.length] : EDGE)) continue;
      if (written.length < 2 || word.startsWith(written, at)) add(at, written.length, standard, reverse, cost);
    }
    if (slips && at < word.length) add(at, 1, "", "", SLIP_COST);
    if (slips && at + 1 < word.length) add(at, 2, word[at + 1] + word[at], word.slice(at, at + 2), SLIP_COST);
  }
  return { forward, backward };
}

/**
 * Walks a trie and a word together, leaving the word's letters only by edits, and reports every node with entries that
 * it reaches within the limit. The trie cuts off each edit that leads to no stem, so the lexicon is never scanned.
 */
function walk(
  trie: Trie,
  word: string,
  edits: Edit[][],
  { limit, slips }: VariantSearch,
  reach: (node: number, used: number, cost: number) => void,
): void {
  const step = (node: number, used: number, cost: number): void => {
    if (node === NO_NODE) return;
    if (trie.hasEntries(node)) reach(node, used, cost);
    if (used < word.length) step(trie.child(node, word.charCodeAt(used)), used + 1, cost);
    const room = limit + TOLERANCE - cost;
    for (const edit of edits[used]) {
      if (edit.cost <= room) step(trie.follow(node, edit.standard), used + edit.length, cost + edit.cost);
    }
    if (!slips || SLIP_COST > room) return;
    for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++) {
      step(child, used, cost + SLIP_COST);
      if (used < word.length) step(child, used + 1, cost + SLIP_COST);
    }
  };
  step(0, 0, 0);
}

function collect(lexicon: Lexicon, word: string, enclitic: Enclitic, search: VariantSearch, found: Reading[]): void {
  const { forward, backward } = editsOf(word, lexicon.variantCosts, search);
  // For each length of stem, the endings that the rest of the word may be, each at its least cost.
  const endings: ({ ending: number; cost: number }[] | undefined)[] = new Array(word.length + 1);
  walk(lexicon.endings.trie, reversed(word), backward, search, (ending, used, cost) => {
    const list = endings[word.length - used] ?? [];
    endings[word.length - used] = list;
    const known = list.find((other) => other.ending === ending);
    if (known) known.cost = Math.min(cost, known.cost);
    else list.push({ ending, cost });
  });
  let best = 0;
  for (const layer of lexicon.layers) {
    walk(layer.trie, word, forward, search, (node, used, stemCost) => {
      for (const { ending, cost } of endings[used] ?? NO_ENDINGS) {
        const distance = stemCost + cost;
        if (distance > search.limit + TOLERANCE) continue;
        for (let entry = layer.trie.firstEntry[node]; entry < layer.trie.firstEntry[node + 1]; entry++) {
          for (const cell of layer.cellsAt(entry, ending)) {
            const stem = layer.stemAt(entry);
            if (!inScope(stem.lexeme, search.scope) || !enclitic.follows(stem.lexeme, cell.tag)) continue;
            const weight = stem.lexeme.frequency * cell.share * enclitic.share * Math.exp(-STEEPNESS * distance);
            best = Math.max(best, weight);
            if (weight < best * FLOOR && !search.slips) continue;
            addReading(found, readingOf(stem, cell, enclitic.key, "variant", weight, distance));
          }
        }
      }
    });
  }
}

/** The readings of the spellings within a weighted edit distance of a word, unsorted. */
export function variantReadings(lexicon: Lexicon, letterKey: string, search: VariantSearch): Reading[] {
  const found: Reading[] = [];
  if (letterKey.length > LONGEST_WORD) return found;
  for (const enclitic of [NO_ENCLITIC, ...lexicon.enclitics]) {
    // A rare enclitic on a misspelled word would explain almost anything.
    const host = enclitic.share > ENCLITIC_SHARE.rare ? hostOf(letterKey, enclitic) : "";
    for (const key of host === "" ? [] : lexicon.orthography.wordKeys(host))
      collect(lexicon, key, enclitic, search, found);
  }
  const best = found.reduce((most, { weight }) => Math.max(most, weight), 0);
  return search.slips ? found : found.filter(({ weight }) => weight >= best * FLOOR);
}

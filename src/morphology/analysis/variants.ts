import {
  type Enclitic,
  hostOf,
  inScope,
  type Lexicon,
  LONGEST_WORD,
  NO_ENCLITIC,
  type Scope,
} from "../lexicon/lexicon.js";
import { addReading, heaviest, type Reading, readingOf, readingsWhere } from "../lexicon/reading.js";
import type { StemIndex } from "../lexicon/stem-index.js";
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

/** A node with entries that a walk has reached, after so many letters of the word. */
interface Arrival {
  node: number;
  used: number;
  cost: number;
}

/** The edits that start at each place in a word, and the same for the word read backwards. */
class Edits {
  readonly forward: Edit[][] = [];
  readonly backward: Edit[][] = [];

  constructor(word: string, costs: VariantCostIndex, { limit, slips }: VariantSearch) {
    for (let at = 0; at <= word.length; at++) {
      this.forward.push([]);
      this.backward.push([]);
    }
    for (let at = 0; at <= word.length; at++) {
      const rows = costs.at(word, at);
      for (let nth = 0; nth < rows.length; nth++) {
        const { written, standard, cost, before, backward } = rows[nth];
        const next = at + written.length;
        if (cost > limit + TOLERANCE || (before && !before.includes(next < word.length ? word[next] : EDGE))) continue;
        if (written.length < 2 || word.startsWith(written, at)) this.add(at, written.length, standard, backward, cost);
      }
      if (slips && at < word.length) this.add(at, 1, "", "", SLIP_COST);
      if (slips && at + 1 < word.length) this.add(at, 2, word[at + 1] + word[at], word.slice(at, at + 2), SLIP_COST);
    }
  }

  private add(at: number, length: number, standard: string, reverse: string, cost: number): void {
    this.forward[at].push({ length, standard, cost });
    this.backward[this.backward.length - 1 - at - length].push({ length, standard: reverse, cost });
  }
}

/**
 * Walks a trie and a word together, leaving the word's letters only by edits, and notes every node with entries that it
 * reaches within the limit. The trie cuts off each edit that leads to no stem, so the lexicon is never scanned.
 */
class Walk {
  readonly arrivals: Arrival[] = [];

  constructor(
    private readonly trie: Trie,
    private readonly word: string,
    private readonly edits: Edit[][],
    private readonly search: VariantSearch,
  ) {
    this.step(0, 0, 0);
  }

  private step(node: number, used: number, cost: number): void {
    const { trie, word, search } = this;
    if (trie.hasEntries(node)) this.arrivals.push({ node, used, cost });
    const next = used < word.length ? trie.child(node, word.charCodeAt(used)) : NO_NODE;
    if (next !== NO_NODE) this.step(next, used + 1, cost);
    const room = search.limit + TOLERANCE - cost;
    const edits = this.edits[used];
    for (let nth = 0; nth < edits.length; nth++) {
      const edit = edits[nth];
      const reached = edit.cost <= room ? trie.follow(node, edit.standard) : NO_NODE;
      if (reached !== NO_NODE) this.step(reached, used + edit.length, cost + edit.cost);
    }
    if (!search.slips || SLIP_COST > room) return;
    for (let child = trie.firstChild[node]; child < trie.firstChild[node + 1]; child++) {
      this.step(child, used, cost + SLIP_COST);
      if (used < word.length) this.step(child, used + 1, cost + SLIP_COST);
    }
  }
}

/** For each length of stem, the endings that the rest of the word may be, each at its least cost. */
function endingsOf(lexicon: Lexicon, word: string, edits: Edits, search: VariantSearch): Arrival[][] {
  const endings: Arrival[][] = [];
  for (let length = 0; length <= word.length; length++) endings.push([]);
  const { arrivals } = new Walk(lexicon.endings.trie, reversed(word), edits.backward, search);
  for (let nth = 0; nth < arrivals.length; nth++) {
    const arrival = arrivals[nth];
    const list = endings[word.length - arrival.used];
    const known = list.find(({ node }) => node === arrival.node);
    if (known) known.cost = Math.min(arrival.cost, known.cost);
    else list.push(arrival);
  }
  return endings;
}

/** Gathers the readings of one key and enclitic. */
class Gathering {
  private best = 0;

  constructor(
    private readonly enclitic: Enclitic,
    private readonly search: VariantSearch,
    private readonly found: Reading[],
  ) {}

  join(layer: StemIndex, node: number, ending: number, distance: number): void {
    const { enclitic, search } = this;
    for (let entry = layer.trie.firstEntry[node]; entry < layer.trie.firstEntry[node + 1]; entry++) {
      const cells = layer.cellsAt(entry, ending);
      for (let nth = 0; nth < cells.length; nth++) {
        const cell = cells[nth];
        const stem = layer.stemAt(entry);
        if (!inScope(stem.lexeme, search.scope) || !enclitic.follows(stem.lexeme, cell.tag)) continue;
        const weight = stem.lexeme.frequency * cell.share * enclitic.share * Math.exp(-STEEPNESS * distance);
        this.best = Math.max(this.best, weight);
        if (weight < this.best * FLOOR && !search.slips) continue;
        addReading(this.found, readingOf(stem, cell, enclitic.key, "variant", weight, distance));
      }
    }
  }
}

function collect(lexicon: Lexicon, word: string, enclitic: Enclitic, search: VariantSearch, found: Reading[]): void {
  const edits = new Edits(word, lexicon.variantCosts, search);
  const endings = endingsOf(lexicon, word, edits, search);
  const gathering = new Gathering(enclitic, search, found);
  for (const layer of lexicon.layers) {
    const { arrivals } = new Walk(layer.trie, word, edits.forward, search);
    for (let nth = 0; nth < arrivals.length; nth++) {
      const { node, used, cost } = arrivals[nth];
      for (let other = 0; other < endings[used].length; other++) {
        const ending = endings[used][other];
        if (cost + ending.cost <= search.limit + TOLERANCE)
          gathering.join(layer, node, ending.node, cost + ending.cost);
      }
    }
  }
}

/** The readings of the spellings within a weighted edit distance of a word, unsorted. */
export function variantReadings(lexicon: Lexicon, letterKey: string, search: VariantSearch): Reading[] {
  const found: Reading[] = [];
  if (letterKey.length > LONGEST_WORD) return found;
  for (const enclitic of [NO_ENCLITIC, ...lexicon.enclitics]) {
    // A rare enclitic on a misspelled word would explain almost anything.
    const host = enclitic.share > ENCLITIC_SHARE.rare ? hostOf(letterKey, enclitic) : "";
    if (host === "") continue;
    for (const key of lexicon.orthography.wordKeys(host)) collect(lexicon, key, enclitic, search, found);
  }
  const least = search.slips ? 0 : heaviest(found) * FLOOR;
  return readingsWhere(found, ({ weight }) => weight >= least);
}

import { capitalise } from "../../text/spelling.js";
import { type Column, column, Numbering } from "../lexicon/columns.js";
import type { EndingIndex } from "../lexicon/ending-index.js";
import { type Cell, Inflection, type InflectionRow, inflectionRow } from "../lexicon/inflection.js";
import { type Lexicon, LONGEST_WORD } from "../lexicon/lexicon.js";
import type { Orthography } from "../lexicon/orthography.js";
import {
  isCapitalised,
  type Lexeme,
  lexemeOf,
  type Reading,
  readingOf,
  Stem,
  sortReadings,
} from "../lexicon/reading.js";
import { sharedLength } from "../lexicon/stem-index.js";
import { type StemRow, urnOf, withoutHyphens } from "../lexicon/tables.js";
import { NO_NODE, type PackedTrie, packTrie, reversed, Trie } from "../lexicon/trie.js";
import { ENCLITIC_SHARE } from "./likelihood.js";

/**
 * How the lexicon's stems end. A key of the trie is NAME or WORD and then the last letters of a stem, backwards. Its
 * entries count the stems of each pattern that end so.
 */
export interface PackedGuesser {
  inflections: InflectionRow[];
  /** How many letters to cut from the stem and what to add to make the lemma, and how the stem inflects. */
  patterns: [number, string, number][];
  trie: PackedTrie;
  entryPattern: Column;
  entryCount: Column;
}

const [NAME, WORD] = ["N", "W"];
const OPEN_CLASSES = new Set(["NOUN", "PROPN", "ADJ", "VERB", "ADV"]);
const LONGEST_TAIL = 4;
const FEWEST_STEMS = 4;
const SHORTEST_STEM = 2;
/** Each letter that a guess accounts for makes it this much likelier: about the perplexity of a Latin letter. */
const LETTER_FACTOR = 7;
const FLOOR = 0.02;
const MOST_READINGS = 12;

export function packGuesser(rows: readonly StemRow[], orthography: Orthography): PackedGuesser {
  const kinds = new Numbering<[number, string, InflectionRow]>();
  const counts = new Map<string, number>();
  for (const row of rows) {
    if (row.rare || !OPEN_CLASSES.has(row.upos)) continue;
    const stem = withoutHyphens(row.stem);
    const kept = sharedLength(row.lemma, stem);
    const cut = stem.length - kept;
    const kind = kinds.of([cut, row.lemma.slice(kept), inflectionRow(row)]);
    const tail = reversed(orthography.letterKey(stem));
    for (let length = Math.max(cut, 1); length <= LONGEST_TAIL && length < tail.length; length++) {
      const key = `${kind} ${isCapitalised(row.lemma) ? NAME : WORD}${tail.slice(0, length)}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  const inflections = new Numbering<InflectionRow>();
  const patterns = new Numbering<[number, string, number]>();
  const common = [...counts].filter(([, count]) => count >= FEWEST_STEMS);
  const { trie, values } = packTrie(
    common.map(([key, count]): [string, [number, number]] => {
      const [cut, add, inflection] = kinds.values[Number.parseInt(key, 10)];
      return [key.slice(key.indexOf(" ") + 1), [patterns.of([cut, add, inflections.of(inflection)]), count]];
    }),
  );
  return {
    inflections: inflections.values,
    patterns: patterns.values,
    trie,
    entryPattern: column(values.map(([pattern]) => pattern)),
    entryCount: column(values.map(([, count]) => count)),
  };
}

/** A folded word as a lemma is spelled: with v where u is plainly a consonant, or where the writer put one. */
function withConsonantalV(key: string, written: string): string {
  if (written.length === key.length && written.includes("v")) {
    return key.replace(/u(?=[aeiouy])/g, (u, at) => (written[at].toLowerCase() === "v" ? "v" : u));
  }
  return key.replace(/(?<=^|[aeio]|[^aeioq]u)u(?=[aeiouy])/g, "v");
}

interface Candidate {
  length: number;
  pattern: number;
  cell: Cell;
  weight: number;
}

/** Reads an unknown word by analogy: it is likely to inflect as the lexicon's stems that end in the same letters. */
export class Guesser {
  private readonly trie: Trie;
  private readonly inflections: (Inflection | undefined)[];
  private readonly scored: Int32Array;
  private readonly scores: Float64Array;

  constructor(
    private readonly packed: PackedGuesser,
    private readonly endings: EndingIndex,
  ) {
    this.trie = new Trie(packed.trie);
    this.inflections = new Array(packed.inflections.length).fill(undefined);
    this.scored = new Int32Array(packed.patterns.length);
    this.scores = new Float64Array(packed.patterns.length);
  }

  private inflection(pattern: number): Inflection {
    const number = this.packed.patterns[pattern][2];
    this.inflections[number] ??= new Inflection(this.packed.inflections[number], this.endings);
    return this.inflections[number];
  }

  /** Scores the patterns for a stem of the first `length` letters, lists those that have a score, and counts them. */
  private scorePatterns(key: string, length: number, root: number): number {
    const { trie, scores, scored, packed } = this;
    let count = 0;
    let factor = LETTER_FACTOR ** (key.length - length);
    for (let at = length - 1, node = root; at > 0; at--) {
      node = trie.child(node, key.charCodeAt(at));
      if (node === NO_NODE) break;
      factor *= LETTER_FACTOR;
      for (let entry = trie.firstEntry[node]; entry < trie.firstEntry[node + 1]; entry++) {
        const pattern = packed.entryPattern[entry];
        if (scores[pattern] === 0) scored[count++] = pattern;
        scores[pattern] += packed.entryCount[entry] * factor;
      }
    }
    return count;
  }

  private candidates(key: string, root: number): Candidate[] {
    const endings = this.endings.trie;
    const found: Candidate[] = [];
    let best = 0;
    for (let length = key.length, node = 0; length >= SHORTEST_STEM && node !== NO_NODE; length--) {
      const count = endings.hasEntries(node) ? this.scorePatterns(key, length, root) : 0;
      for (let nth = 0; nth < count; nth++) {
        const pattern = this.scored[nth];
        const score = this.scores[pattern];
        this.scores[pattern] = 0;
        if (score < best * FLOOR) continue;
        const cells = this.inflection(pattern).cellsAt(node);
        for (let at = 0; at < cells.length; at++) {
          const weight = score * cells[at].share;
          best = Math.max(best, weight);
          if (weight >= best * FLOOR) found.push({ length, pattern, cell: cells[at], weight });
        }
      }
      node = endings.child(node, key.charCodeAt(length - 1));
    }
    return found.filter(({ weight }) => weight >= best * FLOOR).sort((a, b) => b.weight - a.weight);
  }

  /** The likeliest readings of a word as a name or as a common word. Their weights add up to 1. */
  readings(lexicon: Lexicon, written: string, letterKey: string, asName: boolean): Reading[] {
    const root = this.trie.follow(0, asName ? NAME : WORD);
    if (root === NO_NODE || letterKey.length > LONGEST_WORD || !/^[a-z]+$/.test(letterKey)) return [];
    // Only -que is cut from an unknown word: -ne and -ve are far more often part of it.
    const enclitic =
      lexicon.enclitics.find(
        ({ key, share }) =>
          share === ENCLITIC_SHARE.usual && letterKey.endsWith(key) && letterKey.length > key.length + SHORTEST_STEM,
      )?.key ?? "";
    const lower = withConsonantalV(letterKey, written);
    const spelled = asName ? capitalise(lower) : lower;
    const readings: Reading[] = [];
    const candidates = this.candidates(letterKey.slice(0, letterKey.length - enclitic.length), root);
    for (let nth = 0; nth < candidates.length; nth++) this.add(readings, candidates[nth], spelled, enclitic);
    let total = 0;
    for (let nth = 0; nth < readings.length; nth++) total += readings[nth].weight;
    for (let nth = 0; nth < readings.length; nth++) readings[nth].weight /= total;
    return sortReadings(readings);
  }

  /** Candidates with one lemma, part of speech and tag are one reading. */
  private add(
    readings: Reading[],
    { length, pattern, cell, weight }: Candidate,
    spelled: string,
    enclitic: string,
  ): void {
    const { 0: cut, 1: ending } = this.packed.patterns[pattern];
    const inflection = this.inflection(pattern);
    const lemma = spelled.slice(0, length - cut) + ending;
    let known: Lexeme | undefined;
    for (let nth = 0; nth < readings.length; nth++) {
      const { lexeme, tag } = readings[nth];
      if (lexeme.lemma !== lemma || lexeme.upos !== inflection.row.upos) continue;
      if (tag === cell.tag) {
        readings[nth].weight += weight;
        return;
      }
      if (lexeme.gender === inflection.genders.at(0)) known ??= lexeme;
    }
    if (readings.length >= MOST_READINGS) return;
    const urn = urnOf("guesses", lemma);
    const stem = new Stem(
      known ?? lexemeOf(urn, -1, lemma, 0, inflection),
      spelled.slice(0, length),
      inflection,
      `${urn}_${length}`,
    );
    readings.push(readingOf(stem, cell, enclitic, "guess", weight));
  }
}

import { type Document, tokenText } from "../text/document.js";
import type { Variety } from "./document/variety.js";
import { CAPITALISED, hasAll } from "./words/traits.js";
import type { Vocabulary } from "./words/vocabulary.js";
import { formOf, type WordForm } from "./words/word-shape.js";
import type { WordType } from "./words/word-type.js";

/** How far to each side a word's features reach. */
export const REACH = 2;

/** One sentence of a view: positions from `first` up to, and not including, `end`. */
export interface Sequence {
  first: number;
  end: number;
}

/** What a view has at each position. */
export interface Columns {
  /** The index of the word in the vocabulary. */
  indices: Int32Array;
  /** The word's traits (see traits.ts). */
  traits: Uint16Array;
  /** The document's token; -1 at a boundary. */
  tokens: Int32Array;
  /** What the position opens (see openings.ts). */
  openings: Uint8Array;
}

/**
 * A document as features see it: word types by position. `REACH` boundary words stand on each side of every sentence,
 * so that neighbours need no bounds check. Editorial brackets, and the stop of a praenomen that came as a token of its
 * own, have no position: a name runs across them. A view is good until its vocabulary is next trimmed.
 */
export class TextView implements Columns {
  readonly indices: Int32Array;
  readonly traits: Uint16Array;
  readonly tokens: Int32Array;
  readonly openings: Uint8Array;
  readonly length: number;
  private readonly analysed: readonly (WordType | undefined)[];
  private readonly notes = new Map<unknown, unknown>();
  private capitals: number[] | undefined = undefined;

  /** There is a sequence for each sentence of the document. A sentence of brackets alone has an empty one. */
  constructor(
    readonly document: Document,
    readonly vocabulary: Vocabulary,
    readonly sequences: readonly Sequence[],
    columns: Columns,
    readonly variety: Variety,
  ) {
    this.indices = columns.indices;
    this.traits = columns.traits;
    this.tokens = columns.tokens;
    this.openings = columns.openings;
    this.length = columns.indices.length;
    this.analysed = vocabulary.words;
  }

  /** Most words are never asked for, so each is analysed when it first is. */
  word(at: number): WordType {
    return this.analysed[this.indices[at]] ?? this.analyse(at);
  }

  /** What is known of the word at a position without analysing it. */
  form(at: number): WordForm {
    const index = this.indices[at];
    return this.analysed[index] ?? formOf(this.spellingAt(at), this.vocabulary.spellings.shapeAt(index));
  }

  private analyse(at: number): WordType {
    return this.vocabulary.analyse(this.indices[at], this.spellingAt(at));
  }

  private spellingAt(at: number): string {
    return tokenText(this.document, this.tokens[at]);
  }

  spellings(first: number, end: number): string[] {
    const spellings: string[] = [];
    for (let at = first; at < Math.min(end, this.length); at++) spellings.push(this.form(at).spelling);
    return spellings;
  }

  /** What `gather` makes of this view. It is called once. */
  noted<Result extends object>(gather: (view: TextView) => Result): Result {
    const known = this.notes.get(gather) as Result | undefined;
    if (known) return known;
    const result = gather(this);
    this.notes.set(gather, result);
    return result;
  }

  /** Gives a position another sense of the same spelling. */
  replaceSense(at: number, { index }: WordType): void {
    this.indices[at] = index;
  }

  /** The positions of the capitalised words. */
  get capitalised(): readonly number[] {
    this.capitals ??= positionsWith(this.traits, CAPITALISED);
    return this.capitals;
  }
}

export function positionsWith(traits: Uint16Array, trait: number): number[] {
  const positions: number[] = [];
  for (let at = 0; at < traits.length; at++) if (traits[at] & trait) positions.push(at);
  return positions;
}

/** Those of some positions that have all of the `wanted` traits. */
export function positionsAmong(positions: readonly number[], traits: Uint16Array, wanted: number): number[] {
  const found: number[] = [];
  for (let nth = 0; nth < positions.length; nth++)
    if (hasAll(traits[positions[nth]], wanted)) found.push(positions[nth]);
  return found;
}

import { enlarged } from "../../enlarged.js";
import { type Fingerprint, SpellingTable } from "./spelling-table.js";
import { LETTER_CASES, WORD_KINDS, type WordShape } from "./word-shape.js";
import type { WordTable } from "./word-table.js";

const FIRST_ROOM = 1024;

/**
 * Numbers spellings, from 1, in the order in which they come. The common ones come early, so what is kept of them by
 * number lies close together in memory.
 */
export class Spellings {
  /** One more than the greatest index. */
  size = 1;
  /** By index: the word's traits, and its row and its lemma's number in the table, or -1 if the table lacks the word. */
  traits = new Uint16Array(FIRST_ROOM);
  rows = new Int32Array(FIRST_ROOM);
  lemmaNumbers = new Int32Array(FIRST_ROOM);
  /** By index, places in `WORD_KINDS` and `LETTER_CASES`. */
  private kinds = new Uint8Array(FIRST_ROOM);
  private letterCases = new Uint8Array(FIRST_ROOM);
  /** By the row after a word's own, so that -1 has a cell too: its index, or 0 if it has not come yet. */
  private readonly byRow: Int32Array;
  private readonly untabled = new SpellingTable();
  private byUntabled = new Int32Array(FIRST_ROOM);

  constructor(private readonly table: WordTable) {
    this.byRow = new Int32Array(table.size + 1);
  }

  /** The index of a row of the table, or 0 if it has none yet. Row -1 never has. */
  ofRow(row: number): number {
    return this.byRow[row + 1];
  }

  /** The index of a spelling that the table lacks, or 0 if it has none yet. */
  ofUntabled(print: Fingerprint): number {
    const number = this.untabled.find(print);
    return number < 0 ? 0 : this.byUntabled[number];
  }

  addRow(row: number): number {
    const { table } = this;
    this.byRow[row + 1] = this.add(table.shapeAt(row), row, table.lemmaNumberAt(row));
    return this.byRow[row + 1];
  }

  addUntabled(print: Fingerprint, shape: WordShape): number {
    const number = this.untabled.add(print);
    if (number === this.byUntabled.length) this.byUntabled = enlarged(this.byUntabled, number + 1);
    this.byUntabled[number] = this.add(shape, -1, -1);
    return this.byUntabled[number];
  }

  shapeAt(index: number): WordShape {
    return {
      kind: WORD_KINDS[this.kinds[index]],
      letterCase: LETTER_CASES[this.letterCases[index]],
      traits: this.traits[index],
    };
  }

  clear(): void {
    this.size = 1;
    this.byRow.fill(0);
    this.untabled.clear();
  }

  private add({ kind, letterCase, traits }: WordShape, row: number, lemmaNumber: number): number {
    const index = this.size++;
    if (index === this.rows.length) this.grow();
    this.traits[index] = traits;
    this.rows[index] = row;
    this.lemmaNumbers[index] = lemmaNumber;
    this.kinds[index] = WORD_KINDS.indexOf(kind);
    this.letterCases[index] = LETTER_CASES.indexOf(letterCase);
    return index;
  }

  private grow(): void {
    this.traits = enlarged(this.traits, this.size);
    this.rows = enlarged(this.rows, this.size);
    this.lemmaNumbers = enlarged(this.lemmaNumbers, this.size);
    this.kinds = enlarged(this.kinds, this.size);
    this.letterCases = enlarged(this.letterCases, this.size);
  }
}

import type { Document, Tokens } from "../../text/document.js";
import { foldPlain, letterCase, plainSpelling } from "../../text/spelling.js";
import { type Knowledge, laterKnowledge } from "./knowledge.js";
import { Fingerprint } from "./spelling-table.js";
import { Spellings } from "./spellings.js";
import { CAPITALISED } from "./traits.js";
import { analyseWord, type WordAnalysis, withoutReadings } from "./word-analysis.js";
import { formOf, shapeOf } from "./word-shape.js";
import { BATCH, WordTable } from "./word-table.js";
import { WordType } from "./word-type.js";

/** How many spellings, and how many analysed words, are kept between documents, in both periods together. */
const CAPACITY = { spellings: 200_000, words: 40_000 };

/** The words that have been met, each with an index, so that each is analysed once. */
export class Vocabulary {
  /** Rises whenever the words are numbered afresh. */
  generation = 0;
  readonly spellings: Spellings;
  /** By index, the words that have been asked for. */
  readonly words: (WordType | undefined)[] = [undefined];
  private kept = 0;
  private laterVocabulary: Vocabulary | undefined = undefined;
  private readonly rows = new Int32Array(BATCH);
  private readonly print = new Fingerprint();
  private readonly preparations = new Map<unknown, unknown>();

  /** The table must have been compiled from this same knowledge. It changes no answer, and only saves time. */
  constructor(
    readonly knowledge: Knowledge,
    readonly table = WordTable.empty(),
  ) {
    this.spellings = new Spellings(table);
  }

  /** One more than the greatest index. */
  get size(): number {
    return this.words.length;
  }

  /** The vocabulary of the same lexicon for later Latin. Its tables are opened when it is first asked for. */
  get later(): Vocabulary {
    if (this.knowledge.period === "later") return this;
    if (!this.laterVocabulary) {
      const words = this.table.size > 0 ? this.knowledge.laterTables().words : undefined;
      this.laterVocabulary = new Vocabulary(laterKnowledge(this.knowledge), words && WordTable.fromBytes(words));
    }
    return this.laterVocabulary;
  }

  /** The word before the start and after the end of a sentence. */
  get boundary(): WordType {
    return this.word("");
  }

  word(spelling: string): WordType {
    const row = this.table.find(this.print.take(spelling));
    const index = this.spellings.ofRow(row) || this.meet(row, spelling, 0, spelling.length);
    return this.words[index] ?? this.analyse(index, spelling);
  }

  lowered(word: WordType): WordType {
    word.lowered ??= this.word(word.spelling.toLowerCase());
    return word.lowered;
  }

  /** A word of its own for one sense of a spelling. `analyse` is called only the first time. */
  inSense(word: WordType, sense: string, analyse: () => WordAnalysis): WordType {
    // No token has an empty line in it.
    const print = new Fingerprint().take(`${word.spelling}\n\n${sense}`);
    const index = this.spellings.ofUntabled(print) || this.withRoom(this.spellings.addUntabled(print, word));
    return this.words[index] ?? this.keep(new WordType(word, index, analyse(), this.knowledge, true));
  }

  /** The index of each token's word. */
  indicesOf({ text, tokens }: Document): Int32Array {
    const indices = new Int32Array(tokens.starts.length);
    for (let first = 0; first < indices.length; first += BATCH) {
      const end = Math.min(indices.length, first + BATCH);
      this.table.findAll(text, tokens, first, end, this.rows);
      this.recall(first, end, indices);
      this.meetAll(text, tokens, first, end, indices);
    }
    return indices;
  }

  /** Makes the word that has this index and spelling, and keeps it. */
  analyse(index: number, spelling: string): WordType {
    const { table, knowledge } = this;
    const form = formOf(detached(spelling), this.spellings.shapeAt(index));
    const row = this.spellings.rows[index];
    const analysis =
      form.kind !== "word"
        ? withoutReadings(form.folded)
        : row >= 0
          ? table.analysisAt(row)
          : analyseWord(plainSpelling(form.spelling), form.folded, (form.traits & CAPITALISED) !== 0, knowledge);
    return this.keep(new WordType(form, index, analysis, knowledge, false));
  }

  /** What `prepare` makes of this vocabulary. It is called once. */
  prepared<Result>(prepare: (vocabulary: Vocabulary) => Result): Result {
    if (!this.preparations.has(prepare)) this.preparations.set(prepare, prepare(this));
    return this.preparations.get(prepare) as Result;
  }

  /** Forgets its words if it has outgrown its bound. Call it between documents only. */
  trim(): void {
    const all = this.laterVocabulary ? [this, this.laterVocabulary] : [this];
    const renumber = all.reduce((sum, { size }) => sum + size, 0) > CAPACITY.spellings;
    if (!renumber && all.reduce((sum, one) => sum + one.kept, 0) <= CAPACITY.words) return;
    for (const one of all) one.forget(renumber);
  }

  private forget(renumber: boolean): void {
    if (renumber) {
      this.spellings.clear();
      this.words.length = 1;
      this.generation++;
    }
    this.words.fill(undefined);
    this.kept = 0;
  }

  private keep(word: WordType): WordType {
    this.words[word.index] = word;
    this.kept++;
    return word;
  }

  /** Nothing here waits for an earlier look-up, so the processor makes many at once. */
  private recall(first: number, end: number, indices: Int32Array): void {
    const { spellings, rows } = this;
    for (let token = first; token < end; token++) indices[token] = spellings.ofRow(rows[token - first]);
  }

  private meetAll(text: string, { starts, ends }: Tokens, first: number, end: number, indices: Int32Array): void {
    for (let token = first; token < end; token++) {
      indices[token] ||= this.meet(this.rows[token - first], text, starts[token], ends[token]);
    }
  }

  /** The index of the word that `text` has from `start` up to `end`, which has this row in the table or else -1. */
  private meet(row: number, text: string, start: number, end: number): number {
    const { spellings } = this;
    if (row >= 0) return spellings.ofRow(row) || this.withRoom(spellings.addRow(row));
    return (
      spellings.ofUntabled(this.print.take(text, start, end)) || this.addUntabled(detached(text.slice(start, end)))
    );
  }

  private withRoom(newIndex: number): number {
    this.words.push(undefined);
    return newIndex;
  }

  /** For the spelling whose fingerprint is in hand. */
  private addUntabled(spelling: string): number {
    const { knowledge, print } = this;
    const plain = plainSpelling(spelling);
    const folded = foldPlain(plain);
    let analysis: WordAnalysis | undefined;
    const shape = shapeOf(plain, folded, knowledge, () => {
      analysis = analyseWord(plain, folded, letterCase(plain) !== "lower", knowledge);
      return analysis.enclitic;
    });
    const index = this.withRoom(this.spellings.addUntabled(print, shape));
    if (analysis) this.keep(new WordType(formOf(spelling, shape, folded), index, analysis, knowledge, false));
    return index;
  }
}

/** A long slice would keep the whole text of its document alive. */
function detached(spelling: string): string {
  return spelling.length > 12 ? ` ${spelling}`.slice(1) : spelling;
}

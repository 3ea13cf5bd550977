import { foldSpelling, letterCase, plainSpelling } from "../../text/spelling.js";
import { type Knowledge, laterKnowledge } from "./knowledge.js";
import { Fingerprint, SpellingTable } from "./spelling-table.js";
import { CAPITALISED } from "./traits.js";
import { analyseWord, type WordAnalysis, withoutReadings } from "./word-analysis.js";
import { formOf, shapeOf, type WordShape } from "./word-shape.js";
import { WordTable } from "./word-table.js";
import { WordType } from "./word-type.js";

/** How many spellings that the table lacks, and how many analysed words, are kept between documents. */
const CAPACITY = { spellings: 180_000, words: 100_000 };

/**
 * Numbers spellings, so that each is analysed once. A word of the table has its row as its index, and any other the
 * next free number.
 */
export class Vocabulary {
  /** Rises whenever the words that the table lacks are numbered afresh. */
  generation = 0;
  /** By index, the words that have been asked for. */
  readonly words: (WordType | undefined)[];
  private kept = 0;
  private laterVocabulary: Vocabulary | undefined = undefined;
  /** The spellings that the table lacks, and by their numbers their shapes. */
  private readonly untabled = new SpellingTable();
  private readonly shapes: WordShape[] = [];
  private readonly distinctShapes = new Map<number, WordShape[]>();
  private readonly print = new Fingerprint();
  private readonly preparations = new Map<unknown, unknown>();

  /** The table must have been compiled from this same knowledge. It changes no answer, and only saves time. */
  constructor(
    readonly knowledge: Knowledge,
    readonly table = WordTable.empty(),
  ) {
    this.words = new Array(table.size).fill(undefined);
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
    const index = this.indexOf(spelling, 0, spelling.length);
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
    const known = this.untabled.find(print);
    const index = known >= 0 ? this.table.size + known : this.number(print, this.shapeAt(word.index));
    return this.words[index] ?? this.keep(new WordType(word, index, analyse(), this.knowledge, true));
  }

  /** The index of the word that `text` has from `start` up to `end`. */
  indexOf(text: string, start: number, end: number): number {
    const row = this.table.find(this.print.take(text, start, end));
    return row >= 0 ? row : this.untabledIndexOf(text.slice(start, end));
  }

  shapeAt(index: number): WordShape {
    const { table } = this;
    return index < table.size ? table.shapeAt(index) : this.shapes[index - table.size];
  }

  /** Makes the word that has this index and spelling, and keeps it. */
  analyse(index: number, spelling: string): WordType {
    const { table, knowledge } = this;
    const form = formOf(detached(spelling), this.shapeAt(index));
    const analysis =
      form.kind !== "word"
        ? withoutReadings(form.folded)
        : index < table.size
          ? table.analysisAt(index)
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
    this.laterVocabulary?.trim();
    if (this.untabled.size > CAPACITY.spellings) {
      this.untabled.clear();
      this.shapes.length = 0;
      this.words.length = this.table.size;
      this.generation++;
    } else if (this.kept <= CAPACITY.words) return;
    this.words.fill(undefined);
    this.kept = 0;
  }

  private keep(word: WordType): WordType {
    this.words[word.index] = word;
    this.kept++;
    return word;
  }

  /** For the spelling whose fingerprint is in hand. */
  private untabledIndexOf(written: string): number {
    const { knowledge, print } = this;
    const known = this.untabled.find(print);
    if (known >= 0) return this.table.size + known;
    const spelling = detached(written);
    const plain = plainSpelling(spelling);
    const folded = foldSpelling(spelling);
    let analysis: WordAnalysis | undefined;
    const shape = shapeOf(plain, folded, knowledge, () => {
      analysis = analyseWord(plain, folded, letterCase(plain) !== "lower", knowledge);
      return analysis.enclitic;
    });
    const index = this.number(print, shape);
    if (analysis) this.keep(new WordType(formOf(spelling, shape), index, analysis, knowledge, false));
    return index;
  }

  private number(print: Fingerprint, shape: WordShape): number {
    const alike = this.distinctShapes.get(shape.traits) ?? [];
    const same = alike.find(({ kind, letterCase }) => kind === shape.kind && letterCase === shape.letterCase);
    if (!same) this.distinctShapes.set(shape.traits, [...alike, shape]);
    this.shapes.push(same ?? shape);
    this.untabled.add(print);
    return this.words.push(undefined) - 1;
  }
}

/** A long slice would keep the whole text of its document alive. */
function detached(spelling: string): string {
  return spelling.length > 12 ? ` ${spelling}`.slice(1) : spelling;
}

import { NAME_KINDS, NON_NAME_KINDS } from "../../gazetteer/name-entry.js";
import { type Container, readContainer } from "../../storage/container.js";
import { StringList } from "../../storage/string-list.js";
import type { Tokens } from "../../text/document.js";
import type { Grammar, Likeliest } from "./grammar.js";
import { EVIDENCE_SOURCES, NAME_TYPES, NameEvidence, SHARE_GRID } from "./name-evidence.js";
import { Fingerprint, finished } from "./spelling-table.js";
import type { WordAnalysis } from "./word-analysis.js";
import { LETTER_CASES, WORD_KINDS, type WordShape } from "./word-shape.js";
import * as file from "./word-table-file.js";

const { EVIDENCE, GRAMMAR, SENSE, SHAPE_BITS } = file;
const SHAPE_MASK = (1 << SHAPE_BITS) - 1;

/** How many tokens `findAll` takes. */
export const BATCH = 512;
/** For each of them: its bucket and then the end of that, its check, and the first key in its bucket. */
const [STOPS, CHECKS, FIRST_KEYS] = [new Int32Array(BATCH), new Int32Array(BATCH), new Int32Array(BATCH)];

function hashAll(text: string, { starts, ends }: Tokens, first: number, end: number, shift: number): void {
  const print = new Fingerprint();
  for (let token = first; token < end; token++) {
    print.take(text, starts[token], ends[token]);
    STOPS[token - first] = finished(print.first) >>> shift;
    CHECKS[token - first] = finished(print.second) >> SHAPE_BITS;
  }
}

export interface WordTableHeader {
  /** Each is a place in `WORD_KINDS`, a place in `LETTER_CASES`, and the traits. */
  shapes: [number, number, number][];
  terms: string[];
}

/** The commonest spellings, analysed when the package was built. It is searched in the bytes that it was loaded from. */
export class WordTable {
  readonly size: number;
  private readonly shapes: readonly WordShape[];
  private readonly terms: readonly (string | undefined)[];
  private readonly buckets: Uint32Array;
  /** How far to shift a hash to get its bucket. */
  private readonly shift: number;
  private readonly keys: Int32Array;
  private readonly grammarOf: Uint16Array;
  private readonly senseOf: Uint32Array;
  private readonly grammars: Uint16Array;
  private readonly senses: Uint32Array;
  private readonly evidence: Uint8Array;
  private readonly lemmas: StringList;
  private readonly headings: StringList;
  /** By row, those that have been asked for. Words share them, so that few objects serve a whole text. */
  private readonly madeGrammars: (Grammar | undefined)[];
  private readonly madeLemmas: (string | undefined)[];

  private constructor(container: Pick<Container, "header" | "section">) {
    const { shapes, terms } = container.header as WordTableHeader;
    this.shapes = shapes.map(([kind, written, traits]) => ({
      kind: WORD_KINDS[kind],
      letterCase: LETTER_CASES[written],
      traits,
    }));
    this.terms = [undefined, ...terms];
    this.buckets = container.section("buckets", "u32");
    this.shift = Math.clz32(this.buckets.length) + 1;
    this.keys = container.section("keys", "i32");
    this.size = this.keys.length;
    this.grammarOf = container.section("grammarOf", "u16");
    this.senseOf = container.section("senseOf", "u32");
    this.grammars = container.section("grammars", "u16");
    this.senses = container.section("senses", "u32");
    this.evidence = container.section("evidence", "u8");
    this.lemmas = new StringList(container, "lemmas");
    this.headings = new StringList(container, "headings");
    this.madeGrammars = new Array(this.grammars.length / file.GRAMMAR_CELLS).fill(undefined);
    this.madeLemmas = new Array(this.lemmas.length).fill(undefined);
  }

  static fromBytes(bytes: Uint8Array, path?: string): WordTable {
    return new WordTable(readContainer(file.WORD_TABLE_FILE, bytes, path));
  }

  static empty(): WordTable {
    const arrays = { u8: Uint8Array, u16: Uint16Array, u32: Uint32Array, i32: Int32Array };
    const section = (name: string, type: keyof typeof arrays): unknown => new arrays[type](name === "buckets" ? 3 : 0);
    return new WordTable({ header: { shapes: [], terms: [] }, section: section as Container["section"] });
  }

  get lemmaCount(): number {
    return this.lemmas.length;
  }

  /** The row of a spelling, or -1. */
  find({ first, second }: Fingerprint): number {
    const { buckets, keys } = this;
    const bucket = finished(first) >>> this.shift;
    const check = finished(second) >> SHAPE_BITS;
    for (let row = buckets[bucket], stop = buckets[bucket + 1]; row < stop; row++) {
      if (keys[row] >> SHAPE_BITS === check) return row;
    }
    return -1;
  }

  /**
   * Writes the rows of some tokens, as `find` gives them. The table is larger than the processor's cache, and a loop with
   * no branch lets it wait for many cells at once, so each step is taken for all the tokens in turn.
   */
  findAll(text: string, tokens: Tokens, first: number, end: number, rows: Int32Array): void {
    const { buckets, keys } = this;
    const count = end - first;
    hashAll(text, tokens, first, end, this.shift);
    for (let nth = 0; nth < count; nth++) {
      rows[nth] = buckets[STOPS[nth]];
      STOPS[nth] = buckets[STOPS[nth] + 1];
    }
    for (let nth = 0, last = keys.length - 1; nth < count; nth++) FIRST_KEYS[nth] = keys[Math.min(rows[nth], last)];
    for (let nth = 0; nth < count; nth++) {
      let row = rows[nth];
      if (FIRST_KEYS[nth] >> SHAPE_BITS !== CHECKS[nth]) {
        do row++;
        while (row < STOPS[nth] && keys[row] >> SHAPE_BITS !== CHECKS[nth]);
      }
      rows[nth] = row < STOPS[nth] ? row : -1;
    }
  }

  shapeAt(row: number): WordShape {
    return this.shapes[this.keys[row] & SHAPE_MASK];
  }

  lemmaNumberAt(row: number): number {
    return this.senses[this.senseOf[row] * file.SENSE_CELLS + SENSE.lemma];
  }

  /** 0 if no word of the table has this lemma. */
  numberOfLemma(lemma: string): number {
    return this.lemmas.find(lemma) ?? 0;
  }

  analysisAt(row: number): WordAnalysis {
    const grammarRow = this.grammarOf[row];
    const number = this.lemmaNumberAt(row);
    const grammar = this.madeGrammars[grammarRow] ?? this.makeGrammar(grammarRow);
    const lemma = this.madeLemmas[number] ?? this.lemmas.at(number);
    this.madeLemmas[number] = lemma;
    const { evidence } = this;
    const at = this.senses[this.senseOf[row] * file.SENSE_CELLS + SENSE.evidence] * file.EVIDENCE_CELLS;
    const share = evidence[at + EVIDENCE.nonNameShare] / SHARE_GRID;
    return {
      grammar,
      unguessed: false,
      name: evidence[at + EVIDENCE.listed] === 0 ? undefined : this.makeEvidence(at, lemma),
      nonName: share === 0 ? undefined : { kind: NON_NAME_KINDS[evidence[at + EVIDENCE.nonNameKind]], share },
      common: this.grammars[grammarRow * file.GRAMMAR_CELLS + GRAMMAR.common] === 1,
      enclitic: this.grammars[grammarRow * file.GRAMMAR_CELLS + GRAMMAR.enclitic],
      lemma,
    };
  }

  /** The dictionary form of the word as a whole name of this type, if the table has it. */
  headingAt(row: number, type: string): string | undefined {
    const cell = this.senses[this.senseOf[row] * file.SENSE_CELLS + SENSE.heading];
    const bit = (NAME_TYPES as readonly string[]).indexOf(type);
    return bit >= 0 && cell & (1 << bit) ? this.headings.at(cell >>> file.HEADING_TYPE_BITS) : undefined;
  }

  private makeGrammar(row: number): Grammar {
    const cells = this.grammars.subarray(row * file.GRAMMAR_CELLS, (row + 1) * file.GRAMMAR_CELLS);
    const term = <Field extends keyof Likeliest>(field: Field): Likeliest[Field] =>
      this.terms[cells[GRAMMAR[field]]] as Likeliest[Field];
    const reading = {
      upos: term("upos"),
      isName: cells[GRAMMAR.isName] === 1,
      match: term("match"),
      case: term("case"),
      number: term("number"),
      gender: term("gender"),
      person: term("person"),
      ownGender: term("ownGender"),
      inflection: term("inflection"),
      ending: term("ending"),
    };
    const grammar = {
      reading: cells[GRAMMAR.upos] === 0 ? undefined : reading,
      cases: cells[GRAMMAR.cases],
      likelyCases: cells[GRAMMAR.likelyCases],
      genders: cells[GRAMMAR.genders],
    };
    this.madeGrammars[row] = grammar;
    return grammar;
  }

  private makeEvidence(at: number, lemma: string): NameEvidence {
    const { evidence } = this;
    return new NameEvidence(
      [
        evidence[at + EVIDENCE.prs] / SHARE_GRID,
        evidence[at + EVIDENCE.geo] / SHARE_GRID,
        evidence[at + EVIDENCE.grp] / SHARE_GRID,
      ],
      NAME_TYPES[evidence[at + EVIDENCE.type]],
      NAME_KINDS[evidence[at + EVIDENCE.kind]],
      lemma,
      EVIDENCE_SOURCES[evidence[at + EVIDENCE.source]],
      (mark) => evidence[at + EVIDENCE[mark]] === 1,
    );
  }
}

import { groupedBy } from "../../grouped.js";
import { firstIndex } from "../../text/document.js";
import { foldSpelling } from "../../text/spelling.js";
import { type Column, column, Numbering, offsets, type PackedStrings, packStrings, Strings } from "./columns.js";
import type { EndingIndex } from "./ending-index.js";
import { type Cell, Inflection, type InflectionRow, inflectionRow } from "./inflection.js";
import type { Orthography } from "./orthography.js";
import { type Lexeme, lexemeOf, Stem } from "./reading.js";
import type { StemRow } from "./tables.js";
import { type PackedTrie, packTrie, Trie } from "./trie.js";

/**
 * Lexemes are numbered in the order of their folded lemmas, and stems in the order of their lexemes. A stem is stored
 * as a pattern, which thousands may share: how many letters to cut from the lemma, what to add, and how it inflects.
 */
export interface PackedStems {
  inflections: InflectionRow[];
  /** The identifiers that the table gave, by stem. */
  ids: [number, string][];
  /** The lemma, then the frequency unless it is 1, then the identifier unless it is the lemma, with tabs between. */
  lexemes: PackedStrings;
  stemCounts: Column;
  stemPattern: Column;
  patternCut: Column;
  patternAdd: PackedStrings;
  patternInflection: Column;
  trie: PackedTrie;
  /** The stem of each entry of the trie, and its inflection again, so that most entries are refused at a glance. */
  entries: Column;
  entryInflection: Column;
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  // Half a surrogate pair could not be stored as UTF-8.
  return /[\ud800-\udbff]/.test(a.charAt(length - 1)) ? length - 1 : length;
}

/** The rows of each lexeme, in the order in which lexemes first come. */
export function rowsByLexeme(rows: readonly StemRow[]): Map<string, StemRow[]> {
  return groupedBy(rows, ({ lexeme }) => lexeme);
}

export function packStems(rows: readonly StemRow[], orthography: Orthography): PackedStems {
  const groups = [...rowsByLexeme(rows).values()]
    .map((group) => ({ group, key: `${foldSpelling(group[0].lemma)}\t${group[0].lexeme}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ group }) => group);
  const inflections = new Numbering<InflectionRow>();
  const patterns = new Numbering<[number, string, number]>();
  const stemPattern = groups.flatMap((group) => {
    const { lemma, upos, gender } = group[0];
    return group.map((row) => {
      const kept = sharedLength(lemma, row.stem);
      const inflection = inflections.of(inflectionRow({ ...row, upos, gender }));
      return patterns.of([lemma.length - kept, row.stem.slice(kept), inflection]);
    });
  });
  const stems = groups.flat();
  const { trie, values } = packTrie(
    stems.flatMap((row, stem) => orthography.stemKeys(row.stem).map((key): [string, number] => [key, stem])),
  );
  const record = ({ lemma, lexeme, frequency = 1 }: StemRow): string =>
    [lemma, frequency === 1 ? "" : frequency, lexeme === lemma ? "" : lexeme].join("\t").trimEnd();
  return {
    inflections: inflections.values,
    ids: stems.flatMap((row, stem): [number, string][] => (row.id === undefined ? [] : [[stem, row.id]])),
    lexemes: packStrings(groups.map(([first]) => record(first))),
    stemCounts: column(groups.map((group) => group.length)),
    stemPattern: column(stemPattern),
    patternCut: column(patterns.values.map(([cut]) => cut)),
    patternAdd: packStrings(patterns.values.map(([, add]) => add)),
    patternInflection: column(patterns.values.map(([, , inflection]) => inflection)),
    trie,
    entries: column(values),
    entryInflection: column(values.map((stem) => patterns.values[stemPattern[stem]][2])),
  };
}

/** Lexemes and their stems, searched where they lie in the file. Objects are made only for those that are asked for. */
export class StemIndex {
  readonly trie: Trie;
  readonly lexemeCount: number;
  private readonly records: Strings;
  private readonly additions: Strings;
  private readonly firstStem: Uint32Array;
  private readonly owners: Uint32Array;
  private readonly ids: Map<number, string>;
  private readonly inflections: (Inflection | undefined)[];
  private readonly lexemes: (Lexeme | undefined)[];
  private readonly stems: (Stem | undefined)[];
  private byId: Map<string, number> | undefined = undefined;

  /** `adopt` lets a layer over another lexicon renumber its lexemes, or put that lexicon's in their place. */
  constructor(
    private readonly packed: PackedStems,
    private readonly endings: EndingIndex,
    private readonly adopt?: (lexeme: Lexeme) => Lexeme,
  ) {
    this.trie = new Trie(packed.trie);
    this.records = new Strings(packed.lexemes);
    this.additions = new Strings(packed.patternAdd);
    this.lexemeCount = this.records.count;
    this.firstStem = offsets(packed.stemCounts);
    this.owners = ownersOf(this.firstStem);
    this.ids = new Map(packed.ids);
    this.inflections = new Array(packed.inflections.length);
    this.lexemes = new Array(this.lexemeCount);
    this.stems = new Array(packed.stemPattern.length);
  }

  /** The cells that the stem of an entry has with the ending that leads to `node` in the trie of endings. */
  cellsAt(entry: number, node: number): readonly Cell[] {
    return this.inflection(this.packed.entryInflection[entry]).cellsAt(node);
  }

  stemAt(entry: number): Stem {
    return this.stem(this.packed.entries[entry]);
  }

  private inflection(number: number): Inflection {
    this.inflections[number] ??= new Inflection(this.packed.inflections[number], this.endings);
    return this.inflections[number];
  }

  private inflectionOf(stem: number): Inflection {
    return this.inflection(this.packed.patternInflection[this.packed.stemPattern[stem]]);
  }

  private lemma(index: number): string {
    const record = this.records.at(index);
    const tab = record.indexOf("\t");
    return tab < 0 ? record : record.slice(0, tab);
  }

  lexeme(index: number): Lexeme {
    const known = this.lexemes[index];
    if (known) return known;
    const record = this.records.at(index);
    const fields = record.includes("\t") ? record.split("\t") : undefined;
    const lemma = fields ? fields[0] : record;
    const first = this.inflectionOf(this.firstStem[index]);
    const own = lexemeOf(fields?.[2] ?? lemma, index, lemma, Number(fields?.[1] || 1), first);
    this.lexemes[index] = this.adopt?.(own) ?? own;
    return this.lexemes[index];
  }

  private stem(number: number): Stem {
    const known = this.stems[number];
    if (known) return known;
    const pattern = this.packed.stemPattern[number];
    const lexeme = this.lexeme(this.owners[number]);
    const lemma = this.adopt ? this.lemma(this.owners[number]) : lexeme.lemma;
    const spelling = lemma.slice(0, lemma.length - this.packed.patternCut[pattern]) + this.additions.at(pattern);
    this.stems[number] = new Stem(lexeme, spelling, this.inflectionOf(number), this.ids.get(number));
    return this.stems[number];
  }

  stemsOf(index: number): Stem[] {
    return Array.from({ length: this.packed.stemCounts[index] }, (_, at) => this.stem(this.firstStem[index] + at));
  }

  /** The lexemes with this lemma, whatever its capitals, u or v, and i or j. */
  indexesOf(lemma: string): number[] {
    const key = foldSpelling(lemma);
    const found: number[] = [];
    let index = firstIndex(this.lexemeCount, (at) => foldSpelling(this.lemma(at)) >= key);
    while (index < this.lexemeCount && foldSpelling(this.lemma(index)) === key) found.push(index++);
    return found;
  }

  indexOfId(id: string): number | undefined {
    // Most identifiers are a lemma and a number, which saves reading every record.
    const likely = this.indexesOf(id.replace(/[\d_].*/, "")).find((index) => this.lexeme(index).id === id);
    if (likely !== undefined) return likely;
    if (!this.byId) {
      this.byId = new Map();
      for (let index = 0; index < this.lexemeCount; index++) {
        const record = this.records.at(index);
        const tab = record.lastIndexOf("\t");
        if (tab > record.indexOf("\t")) this.byId.set(record.slice(tab + 1), index);
      }
    }
    return this.byId.get(id) ?? this.indexesOf(id).find((index) => this.lexeme(index).id === id);
  }
}

function ownersOf(firstStem: Uint32Array): Uint32Array {
  const owners = new Uint32Array(firstStem[firstStem.length - 1]);
  for (let stem = 0, owner = 0; stem < owners.length; stem++) {
    if (stem === firstStem[owner + 1]) owner++;
    owners[stem] = owner;
  }
  return owners;
}

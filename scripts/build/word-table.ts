import { EVIDENCE_SOURCES, NAME_TYPES, SHARE_GRID } from "../../src/features/words/name-evidence.js";
import { Fingerprint, finished } from "../../src/features/words/spelling-table.js";
import type { Vocabulary } from "../../src/features/words/vocabulary.js";
import { LETTER_CASES, WORD_KINDS } from "../../src/features/words/word-shape.js";
import type { WordTableHeader } from "../../src/features/words/word-table.js";
import * as file from "../../src/features/words/word-table-file.js";
import type { WordType } from "../../src/features/words/word-type.js";
import { NAME_KINDS, NON_NAME_KINDS } from "../../src/gazetteer/name-entry.js";
import { Numbering } from "../../src/morphology/lexicon/columns.js";
import { EntityLemmas } from "../../src/ner/entity-lemma.js";
import { writeContainer } from "../../src/storage/container.js";
import { stringSections } from "../../src/storage/string-list.js";

/** Rows in a bucket, on average at most. */
const BUCKET_LOAD = 4;

function hashesOf(spelling: string): [bucket: number, check: number] {
  const { first, second } = new Fingerprint().take(spelling);
  return [finished(first) >>> 0, finished(second) >> file.SHAPE_BITS];
}

function grammarCells({ grammar, common, enclitic }: WordType, terms: Numbering<string>): number[] {
  const { reading, cases, likelyCases, genders } = grammar;
  const values: Partial<Record<string, string | number | boolean>> = {
    cases,
    likelyCases,
    genders,
    common,
    enclitic,
    ...reading,
  };
  return Object.keys(file.GRAMMAR).map((field) => {
    const value = values[field];
    return typeof value === "string" ? terms.of(value) + 1 : Number(value ?? 0);
  });
}

function evidenceCells({ name, nonName }: WordType): number[] {
  const values: Partial<Record<string, number | boolean>> = {
    ...(name && {
      ...Object.fromEntries(Object.entries(name).filter(([, value]) => typeof value === "boolean")),
      listed: true,
      prs: Math.round(name.prs * SHARE_GRID),
      geo: Math.round(name.geo * SHARE_GRID),
      grp: Math.round(name.grp * SHARE_GRID),
      type: NAME_TYPES.indexOf(name.type),
      kind: NAME_KINDS.indexOf(name.kind),
      source: EVIDENCE_SOURCES.indexOf(name.source),
    }),
    nonNameKind: nonName && NON_NAME_KINDS.indexOf(nonName.kind),
    nonNameShare: nonName && Math.round(nonName.share * SHARE_GRID),
  };
  return Object.keys(file.EVIDENCE).map((field) => Number(values[field] ?? 0));
}

/** The word's heading as a name of its likeliest type, and a bit for each type that has the same one. */
function headingOf(word: WordType, lemmas: EntityLemmas): { heading: string; types: number } {
  if (!word.mayBeName || (word.common && word.usage.capital === 0)) return { heading: "", types: 0 };
  const headings = NAME_TYPES.map((type) => lemmas.ofWord(word, type));
  const heading = headings[NAME_TYPES.indexOf(word.name?.type ?? "PRS")];
  return { heading, types: headings.reduce((bits, own, bit) => bits | (own === heading ? 1 << bit : 0), 0) };
}

const numbered = (sorted: readonly string[]): Map<string, number> => new Map(sorted.map((one, at) => [one, at]));

/** Analyses spellings in a vocabulary that has no table, and packs the results as `word-table-file.ts` describes. */
export function compileWordTable(spellings: Iterable<string>, vocabulary: Vocabulary): Uint8Array {
  const entityLemmas = new EntityLemmas(vocabulary);
  const all = [...spellings];
  const bucketBits = Math.max(1, Math.ceil(Math.log2(all.length / BUCKET_LOAD)));
  const rows = all
    .map((spelling) => {
      const [word, [hash, check]] = [vocabulary.word(spelling), hashesOf(spelling)];
      const lemma = word.kind === "word" ? word.lemma : "";
      return { word, lemma, bucket: hash >>> (32 - bucketBits), check, ...headingOf(word, entityLemmas) };
    })
    // A single letter beyond Latin-1 would double the memory of all the lemmas, and slow every comparison.
    .filter(({ lemma, heading }) => /^[ -~]*$/.test(lemma + heading))
    .sort((a, b) => a.bucket - b.bucket || a.check - b.check);
  const alike = (a: number, b: number): boolean =>
    rows[a]?.bucket === rows[b]?.bucket && rows[a].check === rows[b].check;
  const kept = rows.filter((_, at) => !alike(at, at - 1) && !alike(at, at + 1));

  const [lemmas, headings] = (["lemma", "heading"] as const).map((field) =>
    [...new Set(["", ...kept.map((row) => row[field])])].sort(),
  );
  const [lemmaNumbers, headingNumbers] = [numbered(lemmas), numbered(headings)];
  const [shapes, terms] = [new Numbering<[number, number, number]>(), new Numbering<string>()];
  const [grammars, senses, evidence] = [
    new Numbering<number[]>(),
    new Numbering<number[]>(),
    new Numbering<number[]>(),
  ];
  const senseOf = ({ word, lemma, heading, types }: (typeof kept)[number]): number =>
    senses.of([
      lemmaNumbers.get(lemma) ?? 0,
      evidence.of(evidenceCells(word)),
      ((headingNumbers.get(heading) ?? 0) << file.HEADING_TYPE_BITS) | types,
    ]);
  // Senses in the order of their lemmas compress far better.
  for (const row of kept.toSorted((a, b) => (lemmaNumbers.get(a.lemma) ?? 0) - (lemmaNumbers.get(b.lemma) ?? 0)))
    senseOf(row);
  const buckets = new Uint32Array(2 ** bucketBits + 1);
  for (const { bucket } of kept) buckets[bucket + 1]++;
  for (let bucket = 1; bucket < buckets.length; bucket++) buckets[bucket] += buckets[bucket - 1];
  const sections = {
    buckets,
    keys: Int32Array.from(kept, ({ word: { kind, letterCase, traits }, check }) => {
      const shape = shapes.of([WORD_KINDS.indexOf(kind), LETTER_CASES.indexOf(letterCase), traits]);
      return (check << file.SHAPE_BITS) | shape;
    }),
    grammarOf: Uint16Array.from(kept, ({ word }) => grammars.of(grammarCells(word, terms))),
    senseOf: Uint32Array.from(kept, senseOf),
    grammars: Uint16Array.from(grammars.values.flat()),
    senses: Uint32Array.from(senses.values.flat()),
    evidence: Uint8Array.from(evidence.values.flat()),
    ...stringSections("lemmas", lemmas),
    ...stringSections("headings", headings),
  };
  if (shapes.values.length > 2 ** file.SHAPE_BITS || grammars.values.length > 2 ** 16) {
    throw new RangeError("the words have more shapes or grammars than the table's cells can number");
  }
  const header: WordTableHeader = { shapes: shapes.values, terms: terms.values };
  return writeContainer(file.WORD_TABLE_FILE, header, sections);
}

// Prints how many entries in the indexes of ten works are right, by the judgements of data/indexes/judgements.csv.
import { parseString } from "fast-csv";
import type { IndexEntry } from "../../src/corpus/index/build.js";
import { loadTagger } from "../../src/entry/node.js";
import { readAsset } from "../../src/node/io/assets.js";
import { indexSamples } from "./indexes/sample.js";

const table = new TextDecoder().decode(await readAsset("data/indexes/judgements.csv"));
const rows: Record<string, string>[] = await parseString(table, { headers: true, comment: "#" }).toArray();
const judgements = new Map(rows.map(({ work, type, lemma, judgement }) => [`${work} ${type} ${lemma}`, judgement]));

function countRight(work: string, entries: readonly IndexEntry[]): number {
  const judgementOf = ({ type, lemma }: IndexEntry): string | undefined => judgements.get(`${work} ${type} ${lemma}`);
  for (const { type, lemma, mentions } of entries.filter((entry) => judgementOf(entry) === undefined)) {
    const [{ before, form, after }] = mentions;
    console.log(`not judged, and counted as wrong: ${work} ${type} ${lemma}: ${before}[${form}]${after}`);
  }
  return entries.filter((entry) => judgementOf(entry) === "right").length;
}

const right = { commonest: 0, random: 0 };
let drawn = 0;
for await (const { work, commonest, random } of indexSamples(await loadTagger())) {
  const [common, others] = [countRight(work, commonest), countRight(work, random)];
  console.log(`${work}: ${common} of the ${commonest.length} commonest, ${others} of ${random.length} at random`);
  right.commonest += common;
  right.random += others;
  drawn += commonest.length;
}
const percent = (count: number): string => `${((100 * count) / drawn).toFixed(1)}%`;
console.log(
  `In all: ${percent(right.commonest)} of the commonest, ${percent(right.random)} at random (model-labelled)`,
);

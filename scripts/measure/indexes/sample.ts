// Ten works or collections with no labels in training, and the entries of their indexes that are judged.
import seedrandom from "seedrandom";
import type { IndexEntry } from "../../../src/corpus/index/build.js";
import { readDocuments } from "../../../src/formats/read.js";
import type { Tagger } from "../../../src/ner/tagger.js";
import { buildIndex } from "../../../src/node/tasks/corpus.js";
import type { Document } from "../../../src/text/document.js";
import { readLaterWorks } from "../../build/annotated/tables.js";
import { type LaterSource, laterFiles, readLaterFile } from "../../build/sources/later-corpora.js";
import { perseusFiles } from "../../build/sources/perseus.js";

const ENTRIES = 50;
const SEED = "indexes";

interface Work {
  name: string;
  source: LaterSource | "perseus";
  files: RegExp;
  /** For a collection: how many of its files are drawn. */
  drawn?: number;
}

const WORKS: readonly Work[] = [
  { name: "Terence, Phormio", source: "perseus", files: /^phi0134\.phi004\./ },
  { name: "Cicero, Verrines", source: "perseus", files: /^phi0474\.phi005\./ },
  { name: "Tacitus, Annals", source: "perseus", files: /^phi1351\.phi005\./ },
  { name: "Acts", source: "vulgate-whole", files: /^Act\./ },
  { name: "Marcellinus Comes", source: "latin-library", files: /^marcellinus1\./ },
  { name: "Royal Frankish Annals", source: "latin-library", files: /^annalesregnifrancorum\./ },
  { name: "Peter of Eboli", source: "latin-library", files: /^ebulo\./ },
  { name: "Vitezovic", source: "croala", files: /^vitezov-ritter-p-plorantis/ },
  { name: "charters", source: "fiscus", files: /\.xml$/, drawn: 150 },
  { name: "inscriptions", source: "edh", files: /\.xml$/, drawn: 1500 },
];

export interface IndexSample {
  work: string;
  commonest: IndexEntry[];
  random: IndexEntry[];
}

/** Each item draws its own lot, so that a change to the items replaces only those that it touches. */
function drawn<Item>(items: readonly Item[], count: number, keyOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, lot: seedrandom(keyOf(item))() }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, count)
    .map(({ item }) => item);
}

async function documentsOf({ source, files, drawn: count = Infinity }: Work): Promise<Document[]> {
  const documents: Document[] = [];
  if (source === "perseus") {
    for await (const { name, bytes } of perseusFiles())
      if (files.test(name)) documents.push(...(await readDocuments(bytes, { file: name })));
    return documents;
  }
  const trained = new Set((await readLaterWorks()).filter(({ split }) => split === "train").map(({ file }) => file));
  for await (const file of laterFiles([source])) {
    const document = files.test(file.file) && !trained.has(file.file) ? await readLaterFile(file) : undefined;
    if (document) documents.push(document);
  }
  return drawn(documents, count, ({ id }) => `${SEED} ${id}`);
}

export async function* indexSamples(tagger: Tagger): AsyncGenerator<IndexSample> {
  for (const work of WORKS) {
    const tagged = (await documentsOf(work)).map((document) => tagger.tagDocument(document));
    const { entries } = await buildIndex(tagged);
    yield {
      work: work.name,
      commonest: entries.toSorted((a, b) => b.count - a.count).slice(0, ENTRIES),
      random: drawn(entries, ENTRIES, ({ type, lemma }) => `${work.name} ${type} ${lemma}`),
    };
  }
}

import { readTei } from "../../../src/formats/tei/read.js";
import type { TeiSource } from "../../../src/formats/tei/source.js";
import { groupedBy } from "../../../src/grouped.js";
import { readAsset } from "../../../src/node/io/assets.js";
import { documentFromText } from "../../../src/text/create.js";
import { type Document, type Entity, entityAt } from "../../../src/text/document.js";
import { laterFiles, readLaterFile } from "../sources/later-corpora.js";
import { applyLabels } from "./load.js";
import { tokensAt } from "./positions.js";
import { type Extent, type LaterWork, type Name, readLaterWorks, readNames, readSentences } from "./tables.js";

export interface LabelledWork extends LaterWork {
  document: Document;
  /** The labels, for reading the file in another way. */
  sentences: Extent[];
  names: Name[];
}

const CHANCERIES = ["english", "french", "german", "iberian"];
const TYPE_OF_LETTER = new Map([
  ["P", "PRS"],
  ["G", "GEO"],
  ["R", "GRP"],
]);

function byFile<Row extends Extent>(rows: readonly Row[]): Map<string, Row[]> {
  return groupedBy(rows, ({ file }) => file);
}

/** The works that data/annotated/later labels in part: by the first labelling, or by the `second-` one of some. */
export async function loadLaterWorks(labelling: "" | "second-" = ""): Promise<LabelledWork[]> {
  const works = new Map((await readLaterWorks()).map((work) => [work.file, work]));
  const [allSentences, allNames] = [
    byFile(await readSentences(`later/${labelling}`)),
    byFile(await readNames(`later/${labelling}`)),
  ];
  const loaded: LabelledWork[] = [];
  for await (const original of laterFiles()) {
    const [work, sentences, names = []] = [
      works.get(original.file),
      allSentences.get(original.file),
      allNames.get(original.file),
    ];
    if (work?.source !== original.source || !sentences) continue;
    const document = await readLaterFile(original);
    if (!document) throw new Error(`${work.file} in data/annotated/later cannot be read`);
    loaded.push({ ...work, document: applyLabels(document, sentences, names), sentences, names });
  }
  return loaded;
}

/** An inscription with its abbreviations as they stand on the stone, and its labels on what is left of their words. */
export function readUnexpanded({ document, sentences, names }: LabelledWork): Document {
  const short = readTei((document.source as TeiSource).file, document.id, { unexpanded: true });
  const reads = (extent: Extent): boolean => tokensAt(short, extent).first < tokensAt(short, extent).end;
  return applyLabels(
    short,
    sentences.filter(reads),
    names.filter(reads).map((name) => ({ ...name, word: undefined })),
  );
}

/** Text with its names marked in place, as `[P Guido de {Montiniaco}]`. */
export function documentFromMarked(marked: string, id: string): Document {
  const spans: [type: string, start: number, end: number][] = [];
  let removed = 0;
  const text = marked.replace(/\[([PGR]) ([^\]]+)\]/g, (whole, letter: string, inner: string, offset: number) => {
    const name = inner.replace(/[{}]/g, "");
    spans.push([TYPE_OF_LETTER.get(letter) ?? letter, offset - removed, offset - removed + name.length]);
    removed += whole.length - name.length;
    return name;
  });
  const document = documentFromText(text, id);
  const entities = spans.map(([type, start, end]): Entity => entityAt(document, type, start, end));
  return { ...document, entities, labelled: true };
}

/** The composed charters: a document for each chancery, with a sentence a paragraph. */
export function loadComposed(): Promise<Document[]> {
  const load = async (name: string): Promise<Document> => {
    const lines = new TextDecoder().decode(await readAsset(`data/annotated/later/composed/${name}.txt`));
    return documentFromMarked(lines.replaceAll("\n", "\n\n"), name);
  };
  return Promise.all(CHANCERIES.map(load));
}

import { join } from "node:path";
import type { TrainingSet } from "../dist/crf/training/training-set.js";
import { groupsWithout } from "../dist/features/registry.js";
import { viewOf } from "../dist/features/written-view.js";
import { encodeTrainingData } from "../dist/ner/training-data.js";
import { sourceFolder } from "../dist/node/data/cache.js";
import { readAll } from "../dist/node/io/read-all.js";
import { loadVocabulary } from "../dist/node/load/knowledge.js";
import type { Document } from "../dist/text/document.js";

const FILES = ["GWtrain.crf", "CW.crf", "PlinyElder.crf"];

/** The files of the Herodotos corpus that are no test text. */
export async function herodotosDocuments(): Promise<Document[]> {
  const folder = await sourceFolder("herodotos");
  return readAll(FILES.map((file) => join(folder, file)));
}

/** Those files with all of the tagger's features. */
export async function herodotosSet(): Promise<TrainingSet> {
  const vocabulary = await loadVocabulary();
  const views = (await herodotosDocuments()).map((document) => ({
    view: viewOf(document, vocabulary),
    weight: () => 1,
  }));
  return encodeTrainingData(views, groupsWithout([]), ["GEO", "GRP", "PRS"]).set;
}

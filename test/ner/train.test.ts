import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { documentFromText, FEATURE_GROUPS, LatinNerError, loadModel, loadTagger, train } from "../../src/entry/node.js";
import { decodeModel, encodeModel, MODEL_FILE, modelHeader } from "../../src/ner/model-file.js";
import { trainModel } from "../../src/ner/train.js";
import { readAll } from "../../src/node/io/read-all.js";
import { loadVocabulary } from "../../src/node/load/knowledge.js";
import { writeContainer } from "../../src/storage/container.js";
import { labelled, names } from "../support/labelled.js";

const gods = labelled("Iuno/B-GOD Troiam/B-TOWN odit", "Venus/B-GOD Romam/B-TOWN amat", "nauta dormit");
const sample = await readAll(["data/annotated/sample"]);

test("types come from the data, and training is repeatable", async () => {
  const model = await train([gods]);
  expect(model.types).toEqual(["GOD", "TOWN"]);
  expect(encodeModel(await train([gods]))).toEqual(encodeModel(model));
  const tagger = await loadTagger({ model: encodeModel(model) });
  expect(names(tagger.tag("Minerva Capuam amat"))).toEqual(["GOD Minerva", "TOWN Capuam"]);
});

test("a group that is switched off gives no features", async () => {
  const model = await train([gods], { without: FEATURE_GROUPS.filter((name) => name !== "shape") });
  expect(model.featureGroups).toEqual([{ name: "shape", version: 1 }]);
  expect(model.parameters.features.filter((name) => !name.startsWith("shape="))).toEqual([]);
  await expect(train([gods], { without: ["colour"] })).rejects.toThrow(/no feature group "colour"/);
});

test("an adapted model learns a new type and keeps what it knew", async () => {
  const lessons = labelled("Iuno/B-GOD nautas odit", "nautae Iunonem/B-GOD timent", "templum Iunonis/B-GOD stat");
  const tagger = await loadTagger({ model: await train([lessons], { base: await loadModel() }) });
  expect(names(tagger.tag("Cicero Athenis Iunoni et Graecis gratias egit."))).toEqual([
    "PRS Cicero",
    "GEO Athenis",
    "GOD Iunoni",
    "GRP Graecis",
  ]);
});

test("sentence weights decide between labels that conflict", async () => {
  const conflict = labelled("Xena/B-ONE venit", "Xena/B-TWO venit");
  for (const [heavy, type] of ["ONE", "TWO"].entries()) {
    const model = await train([conflict], { weight: (_, sentence) => (sentence === heavy ? 5 : 1) });
    expect(names((await loadTagger({ model })).tag("Xena venit"))).toEqual([`${type} Xena`]);
  }
});

test("self-training makes the model surer of what it was sure of in the unlabelled text", async () => {
  const unlabelled = [documentFromText("Tum Pompeius consul venit. ".repeat(500))];
  const sureness = async (options: object) =>
    (await loadTagger({ model: await train(sample, options) })).tag("Tum Pompeius consul venit.").entities[0]
      .confidence!;
  expect(await sureness({ unlabelled })).toBeGreaterThan(await sureness({}));
});

test("self-training gives the same model when its tagger has to forget words", async () => {
  const options = { unlabelled: [documentFromText("Tum Pompeius consul venit. ".repeat(5))], maxIterations: 5 };
  const [fresh, full] = [await loadVocabulary(), await loadVocabulary()];
  for (let number = 0; number < 200_000; number++) full.word(`${number}`);
  const expected = encodeModel(await trainModel([gods], fresh, options));
  expect(encodeModel(await trainModel([gods], full, options))).toEqual(expected);
});

test("data with no labels, and an abort, are errors with codes", async () => {
  await expect(train([documentFromText("Roma", "a.txt")])).rejects.toMatchObject({
    code: "NO_LABELS",
    place: { file: "a.txt" },
  });
  await expect(train([labelled("nauta dormit")])).rejects.toMatchObject({ code: "NO_LABELS" });
  const abort = new AbortController();
  const onProgress = ({ stage }: { stage: string }) => stage === "training" && abort.abort();
  await expect(train(sample, { signal: abort.signal, onProgress })).rejects.toMatchObject({ code: "ABORTED" });
});

test("a model of format version 1 opens whole and tags as it did", async () => {
  const bytes = new Uint8Array(readFileSync("test/ner/fixtures/version-1.model"));
  const model = decodeModel(bytes);
  expect(encodeModel(model)).toEqual(bytes);
  const { text, entities } = JSON.parse(readFileSync("test/ner/fixtures/version-1.json", "utf8"));
  const found = (await loadTagger({ model })).tag(text).entities;
  expect(names({ entities: found })).toEqual(names({ entities }));
  for (const [at, { confidence }] of found.entries()) expect(confidence).toBeCloseTo(entities[at].confidence, 2);
});

test("a model file with a sound checksum and any other content gives a model or our own error", async () => {
  const model = await train([gods]);
  const { features, state, transitions, start, end } = model.parameters;
  const sections = { features: new TextEncoder().encode(JSON.stringify(features)), state, transitions, start, end };
  const key = fc.constantFrom("labels", "featureGroups", "sources");
  const section = fc.oneof(fc.uint8Array(), fc.float32Array());
  const changes = fc.tuple(
    fc.dictionary(key, fc.jsonValue(), { maxKeys: 1 }),
    fc.dictionary(fc.constantFrom(...Object.keys(sections)), section, { maxKeys: 1 }),
  );
  let refused = 0;
  for (const [header, changed] of fc.sample(changes, { seed: 1, numRuns: 500 })) {
    let opened: typeof model;
    try {
      opened = decodeModel(
        writeContainer(MODEL_FILE, { ...modelHeader(model), ...header }, { ...sections, ...changed }),
      );
    } catch (error) {
      expect(error).toBeInstanceOf(LatinNerError);
      refused++;
      continue;
    }
    expect((await loadTagger({ model: opened })).tagTokens([["Iuno"]])[0]).toHaveLength(1);
  }
  expect(refused).toBeGreaterThan(100);
  const newer = { ...modelHeader(model), featureGroups: [{ name: "word", version: 99 }] };
  expect(() => decodeModel(writeContainer(MODEL_FILE, newer, sections))).toThrow(
    /version 99 of the feature group "word"/,
  );
});

test("adapting reads other spellings as the base model's types", async () => {
  const model = await train([labelled("Caesar/B-PER Romam/B-LOC venit")], { base: "models/latin.model" });
  expect(model.types).toEqual(["GEO", "GRP", "PRS"]);
});

test("a type of common words has lower-case lemmas, and a gazetteer follows the model's spelling", async () => {
  const model = await train([labelled(...new Array(30).fill("Tum consulem/B-OFFICE Caesar/B-PER vocat"))]);
  const tagger = await loadTagger({ model, gazetteers: [{ name: "Brutus", type: "PRS" }] });
  expect(tagger.tag("Tum consulem Brutus vocat").entities).toMatchObject([{ lemma: "consul" }, { type: "PER" }]);
});

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { StemScreen } from "../../../src/features/capitals/stem-screen.js";
import { Fingerprint, SpellingTable } from "../../../src/features/words/spelling-table.js";
import { hasAll, USUALLY_CAPITALISED } from "../../../src/features/words/traits.js";
import { Vocabulary } from "../../../src/features/words/vocabulary.js";
import { BATCH } from "../../../src/features/words/word-table.js";
import type { WordType } from "../../../src/features/words/word-type.js";
import { EntityReader } from "../../../src/ner/entities.js";
import { Tagger } from "../../../src/ner/tagger.js";
import { loadVocabulary } from "../../../src/node/load/knowledge.js";
import { loadTagger } from "../../../src/node/load/tagger.js";
import { documentFromText } from "../../../src/text/create.js";
import { tokenCount, tokenText } from "../../../src/text/document.js";

const vocabulary = await loadVocabulary();
const { morphology } = vocabulary.knowledge;

test("the spelling table numbers stretches of text as a Map numbers their copies", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "b", "ā", "𐌀"), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(word, { maxLength: 300, size: "max" }), (words) => {
      const [table, oracle] = [new SpellingTable(0), new Map<string, number>()];
      for (const spelling of words) {
        const print = new Fingerprint().take(`a${spelling}b`, 1, spelling.length + 1);
        expect(table.find(print)).toBe(oracle.get(spelling) ?? -1);
        if (oracle.has(spelling)) continue;
        expect(table.add(print)).toBe(oracle.size);
        oracle.set(spelling, oracle.size);
      }
    }),
    { numRuns: 30 },
  );
});

test("the stem screen passes every word that analysis gives the lemma, and rules out others", () => {
  const generated = ["fero", "adfero", "sum", "vultus", "immitto", "iuvenis", "opus"].flatMap((lemma) =>
    morphology.generate(lemma).flatMap(({ form }) => [form, `${form}que`]),
  );
  for (const spelling of [...generated, "affert", "voltus", "inmittit", "juvenis", "opust", "mecum", "xyzzy", "a"]) {
    const { lemma, folded } = vocabulary.word(spelling);
    const screen = new StemScreen(morphology, [lemma]);
    expect(screen.mayOpen(spelling, 0) && (lemma === folded || screen.mayBeForm(spelling)), spelling).toBe(true);
  }
  const screen = new StemScreen(morphology, ["uultus"]);
  expect([screen.mayOpen("rosa", 0), screen.mayBeForm("vulnus")]).toEqual([false, false]);
});

test("a word's leaning to a capital is that of its host, though it is seldom analysed for it", () => {
  for (const spelling of ["romamque", "caesarque", "itaque", "scipione", "bellumque", "romam", "mene", "Romamque"]) {
    const { traits, usage } = vocabulary.word(spelling);
    expect(hasAll(traits, USUALLY_CAPITALISED), spelling).toBe(usage.capital > usage.lower);
  }
  expect(hasAll(vocabulary.word("romamque").traits, USUALLY_CAPITALISED)).toBe(true);
});

test("the table of words says of each word what analysing it says", () => {
  const untabled = new Vocabulary(vocabulary.knowledge);
  const spellings = [
    ...new Set(
      ["examples/journey.txt", "test/features/fixtures/varied.txt"].flatMap((file) =>
        readFileSync(file, "utf8").split(/\b/),
      ),
    ),
  ];
  const facts = (word: WordType) => {
    const { folded, kind, letterCase, traits, grammar, name, common, enclitic, lemma, cue, role, nameShare } = word;
    return { folded, kind, letterCase, traits, grammar, name, common, enclitic, lemma, cue, role, nameShare };
  };
  expect(
    spellings.filter((spelling) => vocabulary.spellings.rows[vocabulary.word(spelling).index] >= 0).length,
  ).toBeGreaterThan(100);
  for (const spelling of spellings) expect(facts(vocabulary.word(spelling))).toEqual(facts(untabled.word(spelling)));
});

test("looking up all the tokens of a document gives each the word that its spelling has", () => {
  const document = documentFromText(readFileSync("test/features/fixtures/varied.txt", "utf8").repeat(4));
  expect(tokenCount(document)).toBeGreaterThan(BATCH);
  for (const fresh of [new Vocabulary(vocabulary.knowledge, vocabulary.table), new Vocabulary(vocabulary.knowledge)]) {
    const indices = [...fresh.indicesOf(document)];
    expect(indices).toEqual(indices.map((_, token) => fresh.word(tokenText(document, token)).index));
  }
});

test("tagging by islands, with the table, gives the entities of whole sentences without it", async () => {
  const tagger = await loadTagger();
  const { decoder } = new Tagger(tagger.model, new Vocabulary(vocabulary.knowledge));
  const varied = readFileSync("test/features/fixtures/varied.txt", "utf8");
  for (const text of [
    varied,
    varied.toLowerCase(),
    readFileSync("data/annotated/sample/history.conll", "utf8").replace(/\t.*\n/g, " "),
  ]) {
    const plan = decoder.plan(documentFromText(text));
    const reader = new EntityReader(decoder, plan);
    for (const sequence of plan.view.sequences) {
      decoder.load(plan, sequence);
      reader.read(sequence.first, sequence.end);
    }
    const expected = reader.finish();
    expect(expected.length).toBeGreaterThan(10);
    expect(tagger.tag(text).entities).toEqual(
      expected.map((entity) => ({ ...entity, confidence: expect.closeTo(entity.confidence ?? 0, 3) })),
    );
  }
});

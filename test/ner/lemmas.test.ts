import { describe, expect, test } from "vitest";
import { loadTagger } from "../../src/entry/node.js";
import { lemmatiser } from "../../src/ner/lemmatiser.js";
import { loadVocabulary } from "../../src/node/load/knowledge.js";
import { documentFromText } from "../../src/text/create.js";

const tagger = await loadTagger();
const lemmatise = lemmatiser(await loadVocabulary());
const headingsOf = (text: string) => [...new Set(tagger.tag(text).entities.map(({ lemma }) => lemma))];

test.for([
  ["PRS", "Attitiani", "Attitianus"],
  ["PRS", "Herculium", "Herculius"],
  ["PRS", "Caesarum", "Caesares"],
  ["PRS", "Eumolpos", "Eumolpus"],
  ["PRS", "Demeas", "Demea"],
  ["PRS", "Camillos", "Camilli"],
  ["GRP", "Arcas", "Arcas"],
  ["GRP", "Arabas", "Arabes"],
  ["GEO", "Regium", "Regium"],
  ["GEO", "Pelion", "Pelion"],
  ["PRS", "Cornelio Nepoti", "Cornelius Nepos"],
  ["PRS", "Lucio Volusio Luci filio Quinti nepoti Saturnino", "Lucius Volusius Luci filius Quinti nepos Saturninus"],
  [
    "PRS",
    "Imperatori Caesari divi Traiani Parthici filio divi Nervae nepoti Traiano Hadriano Augusto",
    "Imperator Caesar divi Traiani Parthici filius divi Nervae nepos Traianus Hadrianus Augustus",
  ],
])("%s %s is headed %s", ([type, text, lemma]) => {
  expect(lemmatise(documentFromText(text, "name"), { type, text, start: 0, end: text.length })).toBe(lemma);
});

describe("a person who keeps one form", () => {
  test.for([
    ["Erotium", "Erotium"],
    ["Lampadio", "Lampadio"],
    ["Toxilvs", "Toxilus"],
  ])("%s is headed %s", ([form, heading]) => {
    expect(headingsOf(`Tum ${form} servo suo dixit haec verba. `.repeat(9))).toEqual([heading]);
  });

  test("takes its other forms along", () => {
    expect(headingsOf(`${"Tum Toxilus servo dixit. ".repeat(9)}Ego amicum meum Toxilum video.`)).toEqual(["Toxilus"]);
  });

  test.for([
    ["Hic est filius Polynicis regis. ", "Polynices"],
    ["Librum amico meo Trebatio dedi. ", "Trebatius"],
    ["Librum amico meo Attico dedi. ", "Atticus"],
  ])("is not headed by an oblique case: %s", ([sentence, heading]) => {
    expect(headingsOf(sentence.repeat(9))).toEqual([heading]);
  });
});

test("one stray form does not take a town from its nominative", () => {
  const text =
    "Dominus rex cum episcopis et comitibus de urbe Tyre exiit. Comes Tyrum venit, et ecclesiam Tyri visitavit.";
  expect(headingsOf(text)).toEqual(["Tyrus"]);
});

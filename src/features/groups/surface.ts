import { INSIDE } from "../../text/openings.js";
import { type Family, FeatureSet, TEXT } from "../feature-set.js";
import { ADJACENT, type FeatureGroup, NEARBY } from "../group.js";
import { CAPITALISED } from "../words/traits.js";
import { WORD_KINDS, type WordForm } from "../words/word-shape.js";

// The groups that any CRF tagger has. They use no table of Latin words.

/** What a model knows of single words, it may freely relearn when it is adapted. */
export const WORD_PENALTY = { nearby: 4, adapting: 0.5 };
/** Endings mostly tell what one author's names happen to be like, so they pay more than the gazetteer does. */
export const ENDING_PENALTY = { own: 4 };

const features = new FeatureSet();
const CASED_SHAPE = features.family`shape=${["lower", "title", "upper"] as const}-${WORD_KINDS}`;
const PLAIN_SHAPE = features.family`shape=${WORD_KINDS}`;
const CAPITALISED_WORD = features.family`Word=${TEXT}`;
const SMALL_WORD = features.family`word=${TEXT}`;
const SMALL_PREFIX = features.family`prefix=${TEXT}`;
const PREFIX = features.family`Prefix=${TEXT}`;
const SUFFIX = features.family`Suffix=${TEXT}`;
const POSITION = features.family`position=${["inside", "opening"] as const}`;

const shapeOf = ({ kind, letterCase }: WordForm): number =>
  letterCase === "none" ? PLAIN_SHAPE.of(kind) : CASED_SHAPE.of(letterCase, kind);
const spellingFamily = (capitalised: boolean): Family<[]> => (capitalised ? CAPITALISED_WORD : SMALL_WORD);
const SPELLING_PENALTIES = [{ families: [CAPITALISED_WORD, SMALL_WORD], ...WORD_PENALTY }];

/** The name of the feature that the group `word` gives a folded form. */
export function wordFeature(folded: string, capitalised: boolean): string {
  return features.nameOf(spellingFamily(capitalised).first).before + folded;
}

export const word: FeatureGroup = {
  name: "word",
  version: 1,
  features,
  penalties: SPELLING_PENALTIES,
  form: ({ folded, traits }, out) => out.addText(spellingFamily((traits & CAPITALISED) !== 0).first, folded),
};

export const shape: FeatureGroup = {
  name: "shape",
  version: 1,
  features,
  priors: [
    [PLAIN_SHAPE.of("number"), "O", 5],
    [PLAIN_SHAPE.of("symbol"), "O", 5],
    [CASED_SHAPE.of("lower", "word"), "O", 3],
    [CASED_SHAPE.of("title", "word"), "O", -1.5],
  ],
  form: (form, out) => out.add(shapeOf(form)),
};

export const affixes: FeatureGroup = {
  name: "affixes",
  version: 1,
  features,
  penalties: [{ families: [SUFFIX], ...ENDING_PENALTY }],
  form({ folded, kind, traits }, out) {
    if (kind === "word" && !(traits & CAPITALISED)) out.addText(SMALL_PREFIX.first, folded.slice(0, 5));
  },
  capitalised({ folded, kind, enclitic }, out) {
    if (kind !== "word") return;
    const host = folded.slice(0, folded.length - enclitic);
    for (let length = 1; length <= 5 && length < host.length; length++) {
      out.addText(SUFFIX.first, host.slice(-length));
      if (length >= 3) out.addText(PREFIX.first, host.slice(0, length));
    }
  },
};

export const neighbours: FeatureGroup = {
  name: "neighbours",
  version: 1,
  features,
  penalties: SPELLING_PENALTIES,
  neighbour(word, out) {
    out.add(shapeOf(word), NEARBY);
    out.addText(spellingFamily(word.capitalised).first, word.folded, ADJACENT);
  },
};

export const position: FeatureGroup = {
  name: "position",
  version: 1,
  features,
  priors: [[POSITION.of("inside"), "O", -1.5]],
  context: ({ openings }, at, out) => out.add(POSITION.of(openings[at] === INSIDE ? "inside" : "opening")),
};

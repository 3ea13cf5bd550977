import { NAME_KINDS } from "../../gazetteer/name-entry.js";
import { LIST_WORDS_TABLE } from "../../latin/list-words.js";
import { FeatureSet } from "../feature-set.js";
import type { FeatureGroup, Prior } from "../group.js";
import type { TextView } from "../text-view.js";
import { CUES } from "../words/cues.js";
import { GENDER_NAMES, genderName, NUMBERS, numberOf } from "../words/grammar.js";
import { EVIDENCE_SOURCES, NAME_TYPES, type NameType } from "../words/name-evidence.js";
import { CAPITALISED } from "../words/traits.js";
import type { WordType } from "../words/word-type.js";

/** A share is given as the steps that it passes, since features have no values. */
const SHARE_STEPS = [0.05, 0.2, 0.4, 0.6, 0.8, 0.95];
/** Verse parts an adjective from its noun by up to a line. */
const FURTHEST_NOUN = 5;
const FURTHEST_NAME = 12;
const JOINS_LIST = new Set(LIST_WORDS_TABLE.map(({ word }) => word));

const NOUNS = [...CUES, ...NAME_TYPES, "thing", "none"] as const;
const FORMS = ["men", "adjective"] as const;

const features = new FeatureSet();
const [PRS_ABOVE, GEO_ABOVE, GRP_ABOVE] = NAME_TYPES.map((type) =>
  SHARE_STEPS.map((step) => features.single(`${type}>${step}`)),
);
const UNLISTED = features.family`Unlisted+${["common", ...NUMBERS] as const}`;
const LISTED = features.family`Listed=${NAME_TYPES}`;
const LISTED_AS = features.family`Listed=${NAME_TYPES}+${[...NUMBERS, ...EVIDENCE_SOURCES] as const}`;
const KIND = features.family`Kind=${NAME_KINDS}`;
const KIND_TYPE = features.family`Kind=${NAME_KINDS}+${NAME_TYPES}`;
const KIND_FORM = features.family`Kind=${NAME_KINDS}+${GENDER_NAMES}${NUMBERS}`;
const QUALIFIES = features.family`Qualifies=${NOUNS}+${FORMS}`;
const QUALIFIES_TYPE = features.family`Qualifies=${NOUNS}+${FORMS}+${NAME_TYPES}`;
const UNLISTED_AROUND = features.family`Unlisted+Around=${[...NAME_TYPES, "none"] as const}`;
const LISTED_WITH = features.family`ListedWith=${NAME_TYPES}`;
const UNLISTED_WITH = features.family`Unlisted+ListedWith=${NAME_TYPES}`;

/** The nearest name before or after `at` in the same list. */
function listMate(view: TextView, at: number, side: number): WordType | undefined {
  if (!((view.traits[at + side] | view.traits[at + 2 * side]) & CAPITALISED)) return undefined;
  const next = view.word(at + side);
  if (JOINS_LIST.has(next.folded)) return view.word(at + 2 * side);
  return view.word(side < 0 ? at : at + 1).enclitic ? next : undefined;
}

/** What kind of noun an adjective at `at` goes with: the nearest in its sentence that agrees with it. */
function nounOf(view: TextView, at: number): (typeof NOUNS)[number] {
  const { likelyCases, genders } = view.word(at).grammar;
  const open = [true, true];
  for (let distance = 1; distance <= FURTHEST_NOUN; distance++) {
    for (let side = 0; side < 2; side++) {
      if (!open[side]) continue;
      const other = view.word(side === 0 ? at + distance : at - distance);
      open[side] = other.kind !== "boundary";
      if (!open[side] || !(other.grammar.likelyCases & likelyCases && other.grammar.genders & genders)) continue;
      const upos = other.grammar.reading?.upos;
      if (upos === "NOUN") return other.cue ?? "thing";
      if (upos === "PROPN" && other.name) return other.name.type;
    }
  }
  return "none";
}

/** The type of the nearest listed name in the sentence, on the left if there is one. */
function typeAround(view: TextView, at: number): NameType | "none" {
  for (let side = -1; side <= 1; side += 2) {
    for (let other = at + side; Math.abs(other - at) <= FURTHEST_NAME && view.tokens[other] >= 0; other += side) {
      const name = view.traits[other] & CAPITALISED ? view.word(other).name : undefined;
      if (name) return name.type;
    }
  }
  return "none";
}

const sharePriors = (steps: readonly number[], type: NameType): Prior[] => steps.map((step) => [step, type, 0.6]);

/** What the gazetteer says of the word, and of the names in a list with it. */
export const gazetteer: FeatureGroup = {
  name: "gazetteer",
  version: 1,
  features,
  priors: [...sharePriors(GEO_ABOVE, "GEO"), ...sharePriors(GRP_ABOVE, "GRP"), ...sharePriors(PRS_ABOVE, "PRS")],
  penalties: [
    { families: [LISTED_WITH], own: 2 },
    { families: [KIND, KIND_TYPE, KIND_FORM], adapting: 3 },
  ],
  capitalised(word, out) {
    if (word.kind !== "word") return;
    const { name, grammar } = word;
    const number = numberOf(grammar);
    if (!name) {
      out.add(UNLISTED.of(word.common ? "common" : number));
      return;
    }
    for (let step = 0; step < SHARE_STEPS.length; step++) {
      if (name.prs > SHARE_STEPS[step]) out.add(PRS_ABOVE[step]);
      if (name.geo > SHARE_STEPS[step]) out.add(GEO_ABOVE[step]);
      if (name.grp > SHARE_STEPS[step]) out.add(GRP_ABOVE[step]);
    }
    out.add(LISTED.of(name.type));
    out.add(LISTED_AS.of(name.type, number));
    out.add(LISTED_AS.of(name.type, name.source));
    out.add(KIND.of(name.kind));
    out.add(KIND_TYPE.of(name.kind, name.type));
    out.add(KIND_FORM.of(name.kind, genderName(grammar), number));
  },
  context(view, at, out) {
    const word = view.word(at);
    if (!word.mayBeName || word.praenomen) return;
    const { name, grammar } = word;
    if (name && (name.adjective || grammar.reading?.upos === "ADJ")) {
      const noun = nounOf(view, at);
      // In the masculine plural an adjective is usually a noun itself, whatever stands near it.
      const form = grammar.reading?.gender === "Masc" && numberOf(grammar) === "Plur" ? "men" : "adjective";
      out.add(QUALIFIES.of(noun, form));
      out.add(QUALIFIES_TYPE.of(noun, form, name.type));
    }
    if (!name) out.add(UNLISTED_AROUND.of(typeAround(view, at)));
    for (let side = -1; side <= 1; side += 2) {
      const mate = listMate(view, at, side);
      if (!mate?.name || !mate.mayBeName) continue;
      out.add(LISTED_WITH.of(mate.name.type));
      if (!name) out.add(UNLISTED_WITH.of(mate.name.type));
    }
  },
};

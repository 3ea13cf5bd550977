import { UPOS } from "../../morphology/lexicon/tag.js";
import { INSIDE } from "../../text/openings.js";
import { FeatureSet, NO_FEATURE, TEXT } from "../feature-set.js";
import { ADJACENT, type FeatureGroup, NEARBY } from "../group.js";
import { CUES } from "../words/cues.js";
import {
  AGREEMENTS,
  agreement,
  CASES,
  GENDER_NAMES,
  genderName,
  mayBeIn,
  NUMBERS,
  numberOf,
} from "../words/grammar.js";
import { CAPITALISED, PRAENOMEN } from "../words/traits.js";
import type { WordType } from "../words/word-type.js";
import { ENDING_PENALTY, WORD_PENALTY } from "./surface.js";

const STANDINGS = ["exact", "common", "both", "guess", "variant"] as const;
const PLACES = ["inside", "opening"] as const;
const SIDES = ["-1", "1"] as const;

const features = new FeatureSet();
const CAPITAL_PRAENOMEN = features.single("Praenomen");
const SMALL_PRAENOMEN = features.single("praenomen");
const SMALL_LEMMA = features.family`lemma=${TEXT}`;
const SMALL_POS = features.family`pos=${UPOS}`;
const VERB = features.family`verb=${TEXT}${["Sing", "Plur", "undefined"] as const}`;
const CUE = features.family`cue=${CUES}`;
const LEMMA = features.family`Lemma=${TEXT}`;
const LEXICON = features.family`Lexicon=${STANDINGS}`;
const POS = features.family`Pos=${UPOS}`;
const NUMBER = features.family`Number=${NUMBERS}`;
const FORM = features.family`Form=${GENDER_NAMES}${NUMBERS}`;
const CLASS = features.family`Class=${TEXT}+${NUMBERS}`;
const ENDING = features.family`Ending=${TEXT}`;
const LEMMA_SUFFIX = features.family`LemmaSuffix=${TEXT}`;
const CASE = features.family`Case=${CASES}`;
const ENCLITIC = features.single("Enclitic");
const PLACED_LEXICON = features.family`${PLACES}+Lexicon=${STANDINGS}`;
const PLACED_COMMON = features.family`${PLACES}+common+${["nominal", "other"] as const}`;
const NAME_BESIDE = features.family`name${SIDES}=${AGREEMENTS}`;
const AGREES = features.family`agrees${SIDES}=${[...CUES, ...UPOS]}`;

const praenomenOf = (traits: number): number =>
  !(traits & PRAENOMEN) ? NO_FEATURE : traits & CAPITALISED ? CAPITAL_PRAENOMEN : SMALL_PRAENOMEN;

/** Which lexicon knows a capitalised word. */
function standing({ grammar, common }: WordType): (typeof STANDINGS)[number] {
  // A parser for one corpus may be unable even to guess.
  if (!grammar.reading) return "guess";
  if (!grammar.reading.isName) return "common";
  return common ? "both" : grammar.reading.match;
}

/** Nouns, adjectives and participles become names; finite verbs, pronouns and particles do not. */
function canName({ grammar: { reading } }: WordType): boolean {
  return reading?.case !== undefined && (reading.upos === "NOUN" || reading.upos === "ADJ" || reading.upos === "VERB");
}

/** Lemma, part of speech, case, number, morphemes, and agreement with the neighbours. */
export const morphology: FeatureGroup = {
  name: "morphology",
  version: 1,
  features,
  priors: [
    [PLACED_COMMON.of("inside", "nominal"), "O", -2],
    [PLACED_COMMON.of("inside", "other"), "O", 2],
  ],
  penalties: [
    { families: [LEMMA, SMALL_LEMMA], ...WORD_PENALTY },
    { families: [LEMMA_SUFFIX, ENDING, CLASS], ...ENDING_PENALTY },
    { families: [FORM, NUMBER, CASE, POS], own: 3 },
    { families: [AGREES, NAME_BESIDE], own: 2 },
  ],
  form: ({ traits }, out) => out.add(praenomenOf(traits)),
  capitalised(word, out) {
    const { grammar, lemma } = word;
    const { reading } = grammar;
    if (!reading) return;
    const number = numberOf(grammar);
    out.addText(LEMMA.first, lemma);
    out.add(LEXICON.of(standing(word)));
    out.add(POS.of(reading.upos));
    out.add(NUMBER.of(number));
    out.add(FORM.of(genderName(grammar), number));
    out.addText(CLASS.of(number), reading.inflection);
    out.addText(ENDING.first, reading.ending);
    out.addText(LEMMA_SUFFIX.first, lemma.slice(-4));
    for (const name of CASES) if (mayBeIn(grammar, name)) out.add(CASE.of(name));
    if (word.enclitic) out.add(ENCLITIC);
  },
  neighbour({ traits, capitalised, enclitic, lemma, cue, grammar: { reading } }, out) {
    out.add(praenomenOf(traits), ADJACENT);
    if (!reading) return;
    if (capitalised) {
      if (enclitic) out.add(ENCLITIC, ADJACENT);
      return;
    }
    out.addText(SMALL_LEMMA.first, lemma, ADJACENT);
    out.add(SMALL_POS.of(reading.upos), ADJACENT);
    if (reading.person) out.addText(VERB.of(reading.number ?? "undefined"), reading.person, ADJACENT);
    if (cue) out.add(CUE.of(cue), cue === "motion" ? NEARBY : ADJACENT);
  },
  context(view, at, out) {
    const word = view.word(at);
    if (word.kind !== "word") return;
    const place = view.openings[at] === INSIDE ? "inside" : "opening";
    const known = standing(word);
    out.add(PLACED_LEXICON.of(place, known));
    if (known === "common") out.add(PLACED_COMMON.of(place, canName(word) ? "nominal" : "other"));
    for (let nth = 0; nth < SIDES.length; nth++) {
      const other = view.word(nth === 0 ? at - 1 : at + 1);
      const { grammar } = other;
      if (grammar.cases === 0) continue;
      const fit = agreement(word.grammar, grammar);
      if (other.mayBeName) out.add(NAME_BESIDE.of(SIDES[nth], fit));
      else if (fit === "agree" && grammar.reading) out.add(AGREES.of(SIDES[nth], other.cue ?? grammar.reading.upos));
    }
  },
};

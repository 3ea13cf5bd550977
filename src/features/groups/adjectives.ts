import { FeatureSet, TEXT } from "../feature-set.js";
import type { FeatureGroup, Prior } from "../group.js";
import type { TextView } from "../text-view.js";
import { GENDER_NAMES, genderName, NUMBERS, numberOf } from "../words/grammar.js";
import type { NameEvidence } from "../words/name-evidence.js";
import type { WordType } from "../words/word-type.js";
import { WORD_PENALTY } from "./surface.js";

/** What an adjective is made from. The name of a people may serve as one too: `Hyrcanis lucis`. */
const BASES = ["nature", "place", "people-adjective", "people", "person", "man-or-adjective"] as const;
const NOUNS = ["place", "church", "office", "people", "thing", "PRS", "GEO", "GRP"] as const;
const DISTANCES = ["next", "near", "far"] as const;
const PERIODS = ["classical", "later"] as const;
/** Verse parts an adjective from its noun by a line or more. */
const FURTHEST_NOUN = 7;
const LEAST_SHARE = 0.06;
const PAUSES = new Set([";", ":"]);

const features = new FeatureSet();
const NOUN = features.family`Noun=${NOUNS}+${DISTANCES}`;
const NOUN_OF_BASE = features.family`${PERIODS}:Noun=${NOUNS}+${BASES}`;
const NOUN_AT_DISTANCE = features.family`Noun=${NOUNS}+${BASES}+${DISTANCES}`;
const FURTHER_NOUN = features.family`FurtherNoun=${NOUNS}+${BASES}`;
const NOUN_LEMMA = features.family`NounLemma=${TEXT}`;
const NO_NOUN = features.family`NoNoun+${BASES}+${GENDER_NAMES}${NUMBERS}`;
const BASE = features.family`${PERIODS}:Base=${BASES}`;

function baseOf({ kind, natural, geo, grp }: NameEvidence): (typeof BASES)[number] | undefined {
  if (natural) return "nature";
  if (kind === "adjective-of-place") return "place";
  if (kind === "adjective-of-people") return "people-adjective";
  if (kind === "people" || kind === "adjective-of-person") return kind === "people" ? kind : "person";
  // Atticus, Sabinus.
  return geo > LEAST_SHARE && grp > LEAST_SHARE ? "man-or-adjective" : undefined;
}

function nounOf(word: WordType): (typeof NOUNS)[number] | undefined {
  const { sense, cue, name } = word;
  if (cue === "place" || sense === "place" || sense === "site") return "place";
  if (sense === "church" || sense === "office") return sense;
  if (cue === "person" || cue === "people" || sense === "person" || sense === "folk") return "people";
  if (name) return name.adjective ? undefined : name.type;
  return word.grammar.reading?.upos === "NOUN" ? "thing" : undefined;
}

/** The first position from `at` on, to one side, that the search for a noun does not reach. */
function clauseEnd(view: TextView, at: number, side: number): number {
  let other = at + side;
  while (Math.abs(other - at) <= FURTHEST_NOUN && view.tokens[other] >= 0) {
    if (view.traits[other] === 0 && PAUSES.has(view.word(other).folded)) break;
    other += side;
  }
  return other;
}

/** Whether an adjective names a place or a people turns on its base and its noun: `Romana moenia`, `Romana pubes`. */
export const adjectives: FeatureGroup = {
  name: "adjectives",
  version: 1,
  features,
  priors: [
    [NOUN.of("place", "next"), "GEO", 1.5],
    [NOUN.of("place", "near"), "GEO", 1.5],
    [NOUN.of("place", "far"), "GEO", 0.7],
    [NOUN.of("people", "next"), "GEO", -1.5],
    [NOUN.of("people", "near"), "GEO", -1],
    [NOUN_OF_BASE.of("classical", "thing", "place"), "GRP", 1],
    [BASE.of("classical", "nature"), "GEO", 1],
    // With no noun, a masculine singular is a man.
    ...(["man-or-adjective", "place", "people-adjective"] as const).map(
      (base): Prior => [NO_NOUN.of(base, "Masc", "Sing"), "GEO", -2],
    ),
  ],
  penalties: [{ families: [NOUN_LEMMA], ...WORD_PENALTY }],
  context(view, at, out) {
    const period = view.variety === "classical" ? "classical" : "later";
    const { name, grammar } = view.word(at);
    const base = name && baseOf(name);
    if (!base) return;
    out.add(BASE.of(period, base));
    // A people is as a rule a noun itself, and looks less far.
    const furthest = base === "people" ? 2 : FURTHEST_NOUN;
    const before = clauseEnd(view, at, -1);
    const after = clauseEnd(view, at, 1);
    let first: (typeof NOUNS)[number] | undefined;
    // The steps are 1, -1, 2, -2 and so on.
    for (let step = 1; step <= furthest; step = step > 0 ? -step : 1 - step) {
      if (at + step >= after || at + step <= before) continue;
      const other = view.word(at + step);
      const { likelyCases, genders } = other.grammar;
      const noun = likelyCases & grammar.cases && genders & grammar.genders ? nounOf(other) : undefined;
      if (!noun || noun === first) continue;
      if (first) {
        out.add(FURTHER_NOUN.of(noun, base));
        return;
      }
      first = noun;
      const distance = Math.abs(step) === 1 ? "next" : Math.abs(step) <= 3 ? "near" : "far";
      out.add(NOUN.of(noun, distance));
      out.add(NOUN_OF_BASE.of(period, noun, base));
      out.add(NOUN_AT_DISTANCE.of(noun, base, distance));
      if (!other.capitalised) out.addText(NOUN_LEMMA.first, other.lemma);
    }
    if (!first) out.add(NO_NOUN.of(base, genderName(grammar), numberOf(grammar)));
  },
};

import type { Match, Reading } from "../../morphology/lexicon/reading.js";
import type { Case, Gender, GrammaticalNumber, Tag } from "../../morphology/lexicon/tag.js";

export const CASES = ["Nom", "Voc", "Acc", "Gen", "Dat", "Abl", "Loc"] as const;
export const GENDERS = ["Masc", "Fem", "Neut"] as const;
/** The bit of the masculine in `Grammar.genders`. */
export const MASCULINE = 1;
/** The bits of the nominative and the genitive singular in `Grammar.cases`. */
export const [NOMINATIVE, GENITIVE] = [1 << CASES.indexOf("Nom"), 1 << CASES.indexOf("Gen")];
export const NUMBERS = ["Sing", "Plur", "either", "none"] as const;
export const AGREEMENTS = ["agree", "may", "differ", "undeclined"] as const;
export type Agreement = (typeof AGREEMENTS)[number];

/** What features use of a word's likeliest reading. */
export interface Likeliest {
  upos: string;
  isName: boolean;
  match: Match;
  case: Case | undefined;
  number: GrammaticalNumber | undefined;
  gender: Gender | undefined;
  person: string | undefined;
  /** These three are kept for a capitalised word only. `ownGender` is that of a noun's lexeme. */
  ownGender: Gender | undefined;
  inflection: string;
  ending: string;
}

/** What a word may be, grammatically, summed over its readings. */
export interface Grammar {
  /** The likeliest reading, if there is any. */
  reading: Likeliest | undefined;
  /** One bit for each case and number that some reading has; 0 for a word that is not declined. */
  cases: number;
  /** The same, for the readings that are not far-fetched. */
  likelyCases: number;
  /** One bit for each gender of those readings. */
  genders: number;
}

/** The bits of the singular are the low ones, in the order of `CASES`, and those of the plural follow. */
const SINGULAR = (1 << CASES.length) - 1;
/** A reading is likely if it weighs this much of the heaviest. */
const LIKELY = 0.1;

function caseBit(tag: Tag): number {
  return tag.case ? 1 << (CASES.indexOf(tag.case) + (tag.number === "Plur" ? CASES.length : 0)) : 0;
}

export function likeliestOf(readings: readonly Reading[]): Reading | undefined {
  let best: Reading | undefined;
  for (let at = 0; at < readings.length; at++) if (!best || readings[at].weight > best.weight) best = readings[at];
  return best;
}

function summaryOf({ lexeme, tag, match, ending }: Reading, capitalised: boolean): Likeliest {
  return {
    upos: lexeme.upos,
    isName: lexeme.isName,
    match,
    case: tag.case,
    number: tag.number,
    gender: tag.gender,
    person: tag.person,
    ownGender: capitalised ? lexeme.gender : undefined,
    inflection: capitalised ? lexeme.inflection : "",
    ending: capitalised ? ending : "",
  };
}

/** As `Grammar.cases`. */
export function casesOf(readings: readonly Reading[]): number {
  let cases = 0;
  for (let at = 0; at < readings.length; at++) cases |= caseBit(readings[at].tag);
  return cases;
}

export function grammarOf(readings: readonly Reading[], capitalised = false): Grammar {
  const best = likeliestOf(readings);
  let cases = 0;
  let likelyCases = 0;
  let genders = 0;
  for (let at = 0; at < readings.length; at++) {
    const { tag, weight } = readings[at];
    cases |= caseBit(tag);
    if (!best || weight < LIKELY * best.weight) continue;
    likelyCases |= caseBit(tag);
    if (tag.gender) genders |= 1 << GENDERS.indexOf(tag.gender);
  }
  return { reading: best && summaryOf(best, capitalised), cases, likelyCases, genders };
}

export function numberOf({ likelyCases }: Grammar): (typeof NUMBERS)[number] {
  if (likelyCases === 0) return "none";
  if ((likelyCases & SINGULAR) === 0) return "Plur";
  return likelyCases > SINGULAR ? "either" : "Sing";
}

/** Whether a likely reading has this case, in either number. */
export function mayBeIn({ likelyCases }: Grammar, name: Case): boolean {
  return ((likelyCases | (likelyCases >> CASES.length)) & (1 << CASES.indexOf(name))) !== 0;
}

/** Whether two words can stand in the same case and number. */
export function agreement(a: Grammar, b: Grammar): Agreement {
  if (a.cases === 0 || b.cases === 0) return "undeclined";
  if (a.likelyCases & b.likelyCases) return "agree";
  return a.cases & b.cases ? "may" : "differ";
}

/** How stored models spell a gender, and the lack of one. */
export const GENDER_NAMES = [...GENDERS, "undefined"] as const;

export function genderName({ reading }: Grammar): (typeof GENDER_NAMES)[number] {
  return reading?.gender ?? "undefined";
}

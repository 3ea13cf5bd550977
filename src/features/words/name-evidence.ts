import {
  isNonName,
  NAME_SOURCES,
  type NameEntry,
  type NameKind,
  type NameMark,
  type NonNameKind,
  type TypeShares,
} from "../../gazetteer/name-entry.js";
import { CAPITAL_FACTOR } from "../../morphology/analysis/likelihood.js";
import { copyOf, type Reading, readingsWhere } from "../../morphology/lexicon/reading.js";
import { foldSpelling } from "../../text/spelling.js";
import { casesOf } from "./grammar.js";
import type { Knowledge } from "./knowledge.js";

export const NAME_TYPES = ["PRS", "GEO", "GRP"] as const;
export type NameType = (typeof NAME_TYPES)[number];
export const EVIDENCE_SOURCES = [...NAME_SOURCES, "variant"] as const;
/** Shares are rounded up to so many steps, so that a table of words can hold them exactly. */
export const SHARE_GRID = 200;

/** What the gazetteer says of a form: its entries for every name that the form can be, mixed by how likely each is. */
export class NameEvidence implements TypeShares {
  // A class, and fractions to start with, so that every instance has one hidden class.
  prs = 0.5;
  geo = 0.5;
  grp = 0.5;
  readonly praenomen: boolean;
  readonly nomen: boolean;
  readonly cognomen: boolean;
  readonly forename: boolean;
  readonly surname: boolean;
  readonly tribe: boolean;
  readonly natural: boolean;
  readonly adjective: boolean;

  constructor(
    shares: readonly number[],
    readonly type: NameType,
    readonly kind: NameKind,
    /** The folded lemma of the likeliest name. */
    readonly lemma: string,
    /** How the likeliest name's type was found, or `variant` if the form only resembles that name. */
    readonly source: (typeof EVIDENCE_SOURCES)[number],
    has: (mark: Exclude<NameMark, "commonWord">) => boolean,
  ) {
    this.prs = shares[0];
    this.geo = shares[1];
    this.grp = shares[2];
    this.praenomen = has("praenomen");
    this.nomen = has("nomen");
    this.cognomen = has("cognomen");
    this.forename = has("forename");
    this.surname = has("surname");
    this.tribe = has("tribe");
    this.natural = has("natural");
    this.adjective = kind.startsWith("adjective");
  }
}

/** A listed sense of a form in which it has a capital and is no name, and the share of its uses that have it. */
export interface NonName {
  kind: NonNameKind;
  share: number;
}

/** A capitalised word, read as a name as far as that is possible. */
export interface NameAnalysis {
  /** The readings that describe it. */
  readings: readonly Reading[];
  /** The cases of its other readings, as in `Grammar`. */
  otherCases: number;
  name: NameEvidence | undefined;
  nonName: NonName | undefined;
  /** The general lexicon has this form too. */
  common: boolean;
  /** It has no case, and no guess at one was made. */
  unguessed: boolean;
}

/** One name that a form may be. Its shares are weights, which sum to `weight`. */
interface Candidate extends TypeShares {
  id: string;
  entry: NameEntry;
  lemma: string;
  weight: number;
  variant: boolean;
}

/** Added to every name's count, so that a name which Perseus lacks can still be meant. */
const UNSEEN_COUNT = 0.1;
/** The share of its lemma's uses that a form is taken to have when its case is not known. */
const TYPICAL_FORM = 0.2;
/** A Roman-name mark holds for a form if the names that bear it have this much of its weight. */
const MARK_SHARE = 0.25;
/** A form is not taken for a name at all if more than this share of its uses are none. */
const NEVER_NAME = 0.9;

/** A person is seldom in the plural, so `Persarum` speaks for the people more than `Perses` does. */
const PLURAL_PERSON = 0.1;

const isGuess = ({ match }: Reading): boolean => match === "guess";
const isListed = ({ lexeme, match }: Reading): boolean => lexeme.isName && match !== "guess";

function addUse(candidate: Candidate, weight: number, plural: boolean): void {
  const { prs, geo, grp } = candidate.entry;
  candidate.prs += weight * prs * (plural ? PLURAL_PERSON : 1);
  candidate.geo += weight * geo;
  candidate.grp += weight * grp;
  candidate.weight = candidate.prs + candidate.geo + candidate.grp;
}

function candidateOf(id: string, entry: NameEntry, lemma: string, variant: boolean): Candidate {
  return { id, entry, lemma, variant, weight: 0, prs: 0, geo: 0, grp: 0 };
}

/** The least step that is not below `share`. It passes a threshold on the grid exactly when `share` does. */
function roundedUp(share: number): number {
  const step = Math.round(share * SHARE_GRID);
  return (step / SHARE_GRID < share ? step + 1 : step) / SHARE_GRID;
}

function mix(candidates: readonly Candidate[]): NameEvidence {
  let best = candidates[0];
  let total = 0;
  let prs = 0;
  let geo = 0;
  let grp = 0;
  for (let at = 0; at < candidates.length; at++) {
    const one = candidates[at];
    total += one.weight;
    prs += one.prs;
    geo += one.geo;
    grp += one.grp;
    if (one.weight > best.weight) best = one;
  }
  prs /= total;
  geo /= total;
  grp /= total;
  const marked = (mark: NameMark): boolean =>
    candidates.reduce((sum, { entry, weight }) => sum + (entry[mark] ? weight : 0), 0) >= MARK_SHARE * total;
  const type = prs >= geo && prs >= grp ? "PRS" : geo >= grp ? "GEO" : "GRP";
  const source = best.variant ? "variant" : best.entry.source;
  const shares = [roundedUp(prs), roundedUp(geo), roundedUp(grp)];
  return new NameEvidence(shares, type, best.entry.kind, foldSpelling(best.lemma), source, marked);
}

function nonNameOf(candidates: readonly Candidate[]): NonName | undefined {
  let [total, outside] = [0, 0];
  let best: { kind: NonNameKind; weight: number } | undefined;
  for (const { entry, weight } of candidates) {
    total += weight;
    if (!isNonName(entry.kind)) continue;
    outside += weight;
    if (!best || weight > best.weight) best = { kind: entry.kind, weight };
  }
  return best && { kind: best.kind, share: Math.min(1, roundedUp(outside / total)) };
}

/** Gives the readings of names the weights that their counts in Perseus suggest, and lists those names. */
function weighNames(readings: readonly Reading[], { gazetteer }: Knowledge): Candidate[] {
  const candidates: Candidate[] = [];
  for (let at = 0; at < readings.length; at++) {
    const reading = readings[at];
    const { lexeme, match } = reading;
    let candidate = candidates.find(({ id }) => id === lexeme.id);
    const entry = candidate?.entry ?? gazetteer.entry(lexeme.id);
    const formShare = reading.weight / ((lexeme.frequency || 1) * CAPITAL_FACTOR);
    reading.weight = ((entry?.frequency ?? 0) + UNSEEN_COUNT) * formShare;
    if (!entry) continue;
    if (!candidate) {
      candidate = candidateOf(lexeme.id, entry, lexeme.lemma, match === "variant");
      candidates.push(candidate);
    }
    addUse(candidate, reading.weight, reading.tag.number === "Plur");
  }
  return candidates;
}

/** The cases that a word which the lexicon cannot decline would have as an unknown name. */
export function guessedCases(plain: string, { morphology }: Knowledge): number {
  return casesOf(readingsWhere(morphology.nameReadings(plain), isGuess));
}

/** The readings of a form that the lexicon lacks. Those of names are copied, because they are about to be weighed afresh. */
function looseReadings(plain: string, { morphology }: Knowledge): Reading[] {
  const readings: Reading[] = [];
  for (const one of morphology.nameReadings(plain)) readings.push(isListed(one) ? copyOf(one) : one);
  return readings;
}

/** The readings that describe a form that is not read as a listed name. */
function otherReadings(all: Reading[], general: Reading[], guessed: Reading[]): Reading[] {
  if (general.length === 0) return guessed.length > 0 ? guessed : all;
  const declined = readingsWhere(general, ({ tag }) => tag.case !== undefined);
  return declined.length > 0 ? declined : general;
}

export function analyseName(plain: string, folded: string, knowledge: Knowledge): NameAnalysis {
  const exact = knowledge.morphology.readings(plain);
  const readings = exact.length > 0 ? exact : looseReadings(plain, knowledge);
  const general = readingsWhere(readings, ({ lexeme, match }) => match === "exact" && !lexeme.isName);
  const guessed = readingsWhere(readings, isGuess);
  const listed = readingsWhere(readings, isListed);
  const supplement = knowledge.gazetteer.supplementary(folded);
  // A distant variant comes with guesses, and is a poorer account of the form than they or the supplement are.
  const trusted = supplement || guessed.length > 0 ? readingsWhere(listed, ({ match }) => match === "exact") : listed;
  const candidates = weighNames(trusted, knowledge);
  let asName = trusted.length > 0;
  if (supplement) {
    const candidate = candidateOf("", supplement, supplement.lemma, false);
    addUse(candidate, (supplement.frequency + UNSEEN_COUNT) * TYPICAL_FORM, false);
    // Where Patris is likelier the Father than Patrae, it is not a plural either.
    if (general.length > 0 && candidates.every(({ weight }) => weight < candidate.weight)) asName = false;
    candidates.push(candidate);
  }
  const nonName = candidates.some(({ entry }) => isNonName(entry.kind)) ? nonNameOf(candidates) : undefined;
  const names = nonName ? candidates.filter(({ entry }) => !isNonName(entry.kind)) : candidates;
  const otherCases = casesOf(general) || casesOf(guessed);
  return {
    readings: asName ? trusted : otherReadings(readings, general, guessed),
    otherCases,
    name: names.length > 0 && (nonName?.share ?? 0) <= NEVER_NAME ? mix(names) : undefined,
    nonName,
    common: general.length > 0,
    unguessed: exact.length > 0 && listed.length === 0 && otherCases === 0,
  };
}

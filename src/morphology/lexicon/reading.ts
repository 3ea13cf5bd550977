import type { Rule } from "./ending-index.js";
import type { Cell, Inflection } from "./inflection.js";
import { ownUrn, stemId, urnOf, withoutHyphens } from "./tables.js";
import type { Gender, Tag } from "./tag.js";

export interface Lexeme {
  /** Stable. In the bundled lexicon it is Collatinus's key, such as `Gallus2`. */
  readonly id: string;
  /** Its place in the lexicon, or -1 for a guess or a Roman numeral. */
  readonly index: number;
  /** With v for consonantal u, i for j, and no homonym number. */
  readonly lemma: string;
  readonly upos: string;
  /** The lemma has a capital. Adjectives such as `Romanus` count. */
  readonly isName: boolean;
  /** The class of its first stem, such as `a_ae`. */
  readonly inflection: string;
  /** Of a noun. For one of common gender, the more usual. */
  readonly gender: Gender | undefined;
  readonly frequency: number;
}

export type Match = "exact" | "variant" | "guess";

export function isCapitalised(word: string): boolean {
  const code = word.charCodeAt(0);
  if (code < 128) return code >= 65 && code <= 90;
  const first = word.charAt(0);
  return first !== first.toLowerCase();
}

export function lexemeOf(id: string, index: number, lemma: string, frequency: number, first: Inflection): Lexeme {
  const { row, classNames, genders } = first;
  const isName = isCapitalised(lemma);
  return { id, index, lemma, upos: row.upos, isName, inflection: classNames[0], gender: genders[0], frequency };
}

export class Stem {
  /** `spelling` has a hyphen between its segments. `id` is the identifier that the table gave, if any. */
  constructor(
    readonly lexeme: Lexeme,
    readonly spelling: string,
    readonly inflection: Inflection,
    readonly id?: string,
  ) {}

  /** Made afresh each time: keeping them for every stem costs more in garbage collection than it saves. */
  get urns(): { lexeme: string; stem: string } {
    const { id, lexeme, spelling, inflection } = this;
    return {
      lexeme: urnOf("lexemes", lexeme.id),
      stem: id === undefined ? ownUrn("stems", stemId(lexeme.id, spelling, inflection.idSuffix)) : urnOf("stems", id),
    };
  }

  /** The form that this stem has with a rule. */
  formWith(rule: Rule): string {
    return withoutHyphens(this.spelling) + rule.ending;
  }
}

/** One way to read a form. It points into the tables, and holds no string of its own. */
export interface Reading {
  readonly lexeme: Lexeme;
  readonly tag: Tag;
  /** In the spelling of the tables. */
  readonly ending: string;
  /** Empty, or `que`, `ne`, `ue`, the `cum` of `mecum`, or the `st` of `factumst`. */
  readonly enclitic: string;
  readonly match: Match;
  readonly stem: Stem;
  readonly rule: Rule;
  /** The edit distance of a variant from the spelling of the tables, and otherwise 0. */
  readonly distance: number;
  /** Proportional to its likelihood among the readings of this form that have the same `match`. */
  weight: number;
}

export function readingOf(
  stem: Stem,
  cell: Cell,
  enclitic: string,
  match: Match,
  weight: number,
  distance = 0,
): Reading {
  const { rule, tag } = cell;
  return { lexeme: stem.lexeme, tag, ending: rule.ending, enclitic, match, stem, rule, distance, weight };
}

/** Not by spreading: a copy made so has another hidden class, and the code that takes both is compiled again and again. */
export function copyOf({ lexeme, tag, ending, enclitic, match, stem, rule, distance, weight }: Reading): Reading {
  return { lexeme, tag, ending, enclitic, match, stem, rule, distance, weight };
}

/** Adds a reading. Of two that differ only in their stem or rule, the likelier stays. */
export function addReading(readings: Reading[], reading: Reading): void {
  for (let at = 0; at < readings.length; at++) {
    const other = readings[at];
    if (other.tag === reading.tag && other.lexeme === reading.lexeme && other.enclitic === reading.enclitic) {
      if (reading.weight > other.weight) readings[at] = reading;
      return;
    }
  }
  readings.push(reading);
}

/** The greatest weight, or 0 if there is no reading. */
export function heaviest(readings: readonly Reading[]): number {
  let most = 0;
  for (let at = 0; at < readings.length; at++) most = Math.max(most, readings[at].weight);
  return most;
}

/**
 * As `filter`. The engine's own gives arrays of two inner kinds, before and after its caller is compiled, and all the
 * code that takes them is then compiled again.
 */
export function readingsWhere(readings: readonly Reading[], test: (reading: Reading) => boolean): Reading[] {
  const found: Reading[] = [];
  for (let at = 0; at < readings.length; at++) if (test(readings[at])) found.push(readings[at]);
  return found;
}

/** Puts the likeliest first. An insertion sort: it is stable, and on so few items quicker than the built-in one. */
export function sortReadings(readings: Reading[]): Reading[] {
  for (let next = 1; next < readings.length; next++) {
    const reading = readings[next];
    let at = next;
    for (; at > 0 && readings[at - 1].weight < reading.weight; at--) readings[at] = readings[at - 1];
    readings[at] = reading;
  }
  return readings;
}

import { INSIDE } from "../../text/openings.js";
import type { TextView } from "../text-view.js";
import { agreement, MASCULINE, mayBeIn, NOMINATIVE, numberOf } from "../words/grammar.js";
import { CAPITALISED } from "../words/traits.js";
import type { WordType } from "../words/word-type.js";
import { contextOdds } from "./hidden-name.js";

/** What one mention can show about all the others. The first five make a person of a name, and the last a place. */
export const SIGNS = ["full-name", "speaker", "dear", "vocative", "says", "capital", "list-of-places"] as const;
export type Sign = (typeof SIGNS)[number];

/** The mentions of one lemma in a document, in the singular or in the plural. */
export interface Mentions {
  count: number;
  /** Whether any stands inside a sentence, and whether the lemma is a common word and no listed name. */
  inside: boolean;
  common: boolean;
  /** For each of `SIGNS`, how many show it. Undefined if none shows any. */
  signs: Uint32Array | undefined;
  /** The sums of what their contexts say for each type, in log odds. */
  prs: number;
  geo: number;
  grp: number;
}

/** How freely a document capitalises common words inside its sentences. A short one does not show it. */
export const HABITS = ["unknown", "sparing", "mixed", "free"] as const;

export interface DocumentEvidence {
  habit: (typeof HABITS)[number];
  /** By position, the place in `view.capitalised`. */
  places: Int32Array;
  /** By that place: the three odds of `contextOdds`, and the word's fellow mentions. */
  odds: Float32Array;
  mentions: (Mentions | undefined)[];
}

/** No one context counts for more than this, since the classifier can be surer than it should. */
const MOST_ODDS = 2;
const SHORTEST_LIST = 3;
const FURTHEST_VERB = 4;
/** A habit shows among so many capitalised lemmas, in the share of them that are common words. */
const LEAST_LEMMAS = 20;
const COMMON_SHARES = { sparing: 0.08, mixed: 0.2 };

const agree = (a: WordType, b: WordType): boolean => agreement(a.grammar, b.grammar) === "agree";
const clipped = (odds: number): number => Math.max(-MOST_ODDS, Math.min(MOST_ODDS, odds));

/** Whether a name stands alone on its side of a colon, or between the commas of an address. */
function markedOff(view: TextView, at: number, before: WordType, after: WordType): Sign | undefined {
  const word = view.word(at);
  if (after.folded === ":" && view.openings[at] !== INSIDE && mayBeIn(word.grammar, "Nom")) return "speaker";
  if (before.folded === "mi") return "dear";
  const addressed =
    before.folded === "o" ||
    (before.folded === "," && after.folded === "," && view.word(at + 2).grammar.reading?.person === "2");
  return addressed ? "vocative" : undefined;
}

/** Whether the nearest verb to one side is an active one of saying or thinking, with no other subject on the way. */
function speaksAt(view: TextView, at: number, side: number): boolean {
  for (let other = at + side; Math.abs(other - at) <= FURTHEST_VERB; other += side) {
    if (view.tokens[other] < 0 || view.traits[other] & CAPITALISED) return false;
    const {
      sense,
      folded,
      lemma,
      grammar: { reading },
    } = view.word(other);
    if (reading?.case === "Nom") return false;
    if (reading?.person === undefined) continue;
    const passive = folded.endsWith("tur") && !lemma.endsWith("r");
    return sense === "says" && reading.person === "3" && reading.number === "Sing" && !passive;
  }
  return false;
}

function personSign(view: TextView, at: number): Sign | undefined {
  const before = view.word(at - 1);
  const word = view.word(at);
  const after = view.word(at + 1);
  const { role } = before;
  if (
    !word.enclitic &&
    (role === "initial" ||
      ((role === "praenomen" || role === "nomen") && agree(word, before) && before.grammar.genders & MASCULINE))
  )
    return "full-name";
  if (after.sense === "dear" && after.grammar.genders === MASCULINE && agree(word, after)) return "dear";
  if (
    word.grammar.likelyCases & NOMINATIVE &&
    before.grammar.reading?.upos !== "ADP" &&
    (speaksAt(view, at, 1) || speaksAt(view, at, -1))
  )
    return "says";
  return after.kind === "symbol" || before.sense === "dear" || before.folded === "o"
    ? markedOff(view, at, before, after)
    : undefined;
}

/** Whether a name stands in a list with enough places, and with nothing else. */
function inListOfPlaces(view: TextView, at: number): boolean {
  let places = 0;
  for (let side = -1; side <= 1; side += 2) {
    let seen = 0;
    for (
      let other = at + 2 * side;
      view.traits[other] & CAPITALISED && view.word(other - side).folded === "," && seen < 4;
      other += 2 * side
    ) {
      if ((view.word(other).name?.geo ?? 0) > 0.6) places++;
      else if (seen === 0) return false;
      seen++;
    }
    if (seen === 0) return false;
  }
  return places >= SHORTEST_LIST;
}

function habitOf(lemmas: readonly Mentions[]): DocumentEvidence["habit"] {
  let inside = 0;
  let common = 0;
  for (const one of lemmas) {
    if (one.inside) inside++;
    if (one.inside && one.common) common++;
  }
  if (inside < LEAST_LEMMAS) return "unknown";
  const share = common / inside;
  return share < COMMON_SHARES.sparing ? "sparing" : share < COMMON_SHARES.mixed ? "mixed" : "free";
}

function note(mentions: Mentions, sign: Sign | undefined): void {
  if (!sign) return;
  mentions.signs ??= new Uint32Array(SIGNS.length);
  mentions.signs[SIGNS.indexOf(sign)]++;
}

interface ByLemma {
  singular: Map<string, Mentions>;
  plural: Map<string, Mentions>;
}

/** Adds what the `nth` capitalised word shows to the mentions of its lemma, and returns those. */
function mention(view: TextView, nth: number, odds: Float32Array, { singular, plural }: ByLemma): Mentions | undefined {
  const at = view.capitalised[nth];
  const word = view.word(at);
  if (word.kind !== "word") return undefined;
  const lemmas = numberOf(word.grammar) === "Plur" ? plural : singular;
  const own = lemmas.get(word.lemma) ?? {
    count: 0,
    inside: false,
    common: word.common && !word.name,
    signs: undefined,
    prs: 0,
    geo: 0,
    grp: 0,
  };
  if (own.count++ === 0) lemmas.set(word.lemma, own);
  own.inside ||= view.openings[at] === INSIDE;
  own.prs += clipped(odds[3 * nth]);
  own.geo += clipped(odds[3 * nth + 1]);
  own.grp += clipped(odds[3 * nth + 2]);
  if (lemmas === singular) note(own, personSign(view, at));
  if (word.common && view.openings[at] === INSIDE) note(own, "capital");
  if (view.traits[at - 2] & view.traits[at + 2] & CAPITALISED && inListOfPlaces(view, at)) note(own, "list-of-places");
  return own;
}

/** Gathers what all the mentions of each name show. Ask for it through `view.noted`. */
export function documentEvidence(view: TextView): DocumentEvidence {
  const odds = contextOdds(view);
  const places = new Int32Array(view.length);
  const lemmas: ByLemma = { singular: new Map(), plural: new Map() };
  const mentions: (Mentions | undefined)[] = [];
  for (const at of view.capitalised) {
    places[at] = mentions.length;
    mentions.push(mention(view, mentions.length, odds, lemmas));
  }
  return { habit: habitOf([...lemmas.singular.values(), ...lemmas.plural.values()]), places, odds, mentions };
}

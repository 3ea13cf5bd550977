import { NAME_KINDS, NON_NAME_KINDS } from "../../gazetteer/name-entry.js";
import { MONTH } from "../../text/abbreviations.js";
import { INSIDE } from "../../text/openings.js";
import { SCOPES, scopesOf, varietyOf } from "../document/variety.js";
import { FeatureSet, TEXT } from "../feature-set.js";
import { ADJACENT, type FeatureGroup, type FeatureSink, NEARBY } from "../group.js";
import type { TextView } from "../text-view.js";
import { SENSES } from "../words/context-words.js";
import { agreement } from "../words/grammar.js";
import { NAME_TYPES } from "../words/name-evidence.js";
import { ROLES } from "../words/name-role.js";
import { RESTORED } from "../words/traits.js";
import type { WordType } from "../words/word-type.js";
import { viewOf } from "../written-view.js";
import { FITS, fitAfter } from "./roman-names.js";
import { ENDING_PENALTY } from "./surface.js";

const STANDINGS = [
  ...NAME_TYPES,
  "unknown",
  "common",
  "non-name",
  "mostly-non-name",
  "initial",
  "letter",
  "ordinal",
  "tribe",
  "other",
] as const;
const PLACES = ["inside", "opening"] as const;
/** A numeral that is part of a word: `Xa` for decima, `XXIam`, `IIviro`. */
const ORDINAL = /^(?:[VXLCM][oa]$|[IVX]+[uv]ir|[IVXLC]{2,}[a-z]{1,3}$)/;
/** A word with a capital more often than this may be a name, whatever else it is. */
const FUNCTION_SHARE = 0.04;
const FUNCTION_CLASSES = new Set<string | undefined>(["PRON", "DET", "ADV", "ADP", "CCONJ", "SCONJ", "PART"]);
const NON_NAME_STEPS = [0.2, 0.6, 0.9];

const features = new FeatureSet();
const NON_NAME_ABOVE = NON_NAME_STEPS.map((step) => features.single(`NonName>${step}`));
const NON_NAME = features.family`NonName=${NON_NAME_KINDS}`;
const SENSE = features.family`sense=${SENSES}`;
const MONTH_IN_DATE = features.single("MonthInDate");
const FUNCTION_WORD = features.family`FunctionWord`;
const DAY_IN_DATE = features.single("DayInDate");
const STANDING = features.family`${SCOPES}:${STANDINGS}`;
const PLACED = features.family`${SCOPES}:${PLACES}+${STANDINGS}`;
const CAPITAL = features.family`${SCOPES}:${["written", "restored"] as const}+${STANDINGS}`;
const KIND = features.family`${SCOPES}:Kind=${NAME_KINDS}`;
const ROLE = features.family`${SCOPES}:Role=${ROLES}`;
const ALONE = features.family`${SCOPES}:Alone+${STANDINGS}`;
const JOINS = features.family`${SCOPES}:Joins=${FITS}`;
const JOINS_AFTER = features.family`${SCOPES}:Joins=${ROLES}>`;
const JOINS_AS = features.family`${SCOPES}:Joins=>${ROLES}`;
const JOINS_PAIR = features.family`${SCOPES}:Joins=${ROLES}>${ROLES}`;
const FITS_AS = features.family`${SCOPES}:Joins=>${ROLES}+${FITS}`;
const LEADS = features.family`${SCOPES}:Leads=${ROLES}>${ROLES}`;
const BEFORE = features.family`${SCOPES}:before=${SENSES}+${STANDINGS}`;
const AFTER = features.family`${SCOPES}:after=${SENSES}+${STANDINGS}`;
const WORD_BEFORE = features.family`${SCOPES}:before-word=${TEXT}`;
const LEMMA = features.family`${SCOPES}:Lemma=${TEXT}`;
const UNKNOWN_SUFFIX = features.family`${SCOPES}:unknown+Suffix=${TEXT}`;
const GOES_WITH = features.family`${SCOPES}:with=${SENSES}+${NAME_KINDS}`;

function standingOf(word: WordType): (typeof STANDINGS)[number] {
  if (word.kind !== "word") return word.praenomen ? "initial" : word.sense === "tribe" ? "tribe" : "other";
  if (word.folded.length === 1) return "letter";
  if (word.name === undefined && ORDINAL.test(word.spelling)) return "ordinal";
  const { name, nonName } = word;
  if (nonName && nonName.share > 0.6) return name ? "mostly-non-name" : "non-name";
  return name?.type ?? (word.common ? "common" : "unknown");
}

/** The position of the word before or after one, past the stop of an abbreviation. */
function beside(view: TextView, at: number, side: number): number {
  return view.word(at + side).folded === "." ? at + 2 * side : at + side;
}

function isMonth({ folded, kind, nonName, name }: WordType): boolean {
  return (
    MONTH.test(folded) &&
    (kind === "abbreviation" || nonName?.kind === "month" || name !== undefined || folded.length < 6)
  );
}

function emitDate(view: TextView, at: number, out: FeatureSink): void {
  const word = view.word(at);
  if (view.word(beside(view, at, -1)).sense === "date" && isMonth(word)) out.add(MONTH_IN_DATE);
  if (word.sense === "date" && isMonth(view.word(beside(view, at, 1)))) out.add(DAY_IN_DATE);
}

/** Some editors open direct speech with a capital alone, and `Ego` is also a form of `Egus`. */
function isFunctionWord({ vocabulary }: TextView, word: WordType): boolean {
  if (word.kind !== "word" || word.nameShare > FUNCTION_SHARE || !word.common) return false;
  return FUNCTION_CLASSES.has(vocabulary.lowered(word).grammar.reading?.upos);
}

/** The sense of the nearest word that an adjective at `at` agrees with. */
function senseOfNoun(view: TextView, at: number): (typeof SENSES)[number] {
  const { grammar } = view.word(at);
  for (const offset of [1, -1, 2, -2]) {
    const other = view.word(at + offset);
    if (other.sense !== "none" && agreement(grammar, other.grammar) === "agree") return other.sense;
  }
  return "none";
}

function emitInScope(view: TextView, at: number, scope: (typeof SCOPES)[number], out: FeatureSink): void {
  const before = view.word(at - 1);
  const word = view.word(at);
  const after = view.word(at + 1);
  const { role, name } = word;
  const standing = standingOf(word);
  out.add(STANDING.of(scope, standing));
  out.add(PLACED.of(scope, view.openings[at] === INSIDE ? "inside" : "opening", standing));
  out.add(CAPITAL.of(scope, view.traits[at] & RESTORED ? "restored" : "written", standing));
  if (name) out.add(KIND.of(scope, name.kind));
  if (before.mayBeName && word.mayBeName) {
    const fit = fitAfter(before, word);
    out.add(JOINS.of(scope, fit));
    out.add(JOINS_AFTER.of(scope, before.role));
    out.add(JOINS_AS.of(scope, role));
    out.add(JOINS_PAIR.of(scope, before.role, role));
    out.add(FITS_AS.of(scope, role, fit));
  }
  if (after.mayBeName) out.add(LEADS.of(scope, role, after.role));
  else if (!before.mayBeName) out.add(ALONE.of(scope, standing));
  if (before.sense !== "none") out.add(BEFORE.of(scope, before.sense, standing));
  if (after.sense !== "none") out.add(AFTER.of(scope, after.sense, standing));
  if (scope === "classical") return;
  out.add(ROLE.of(scope, role));
  out.addText(WORD_BEFORE.of(scope), before.mayBeName ? "Name" : before.folded);
  if (word.common || word.nonName || word.kind !== "word") out.addText(LEMMA.of(scope), word.lemma);
  if (standing === "unknown")
    for (let length = 1; length <= 3; length++) out.addText(UNKNOWN_SUFFIX.of(scope), word.folded.slice(-length));
  if (name?.adjective) out.add(GOES_WITH.of(scope, senseOfNoun(view, at), name.kind));
}

/**
 * What kind of Latin the document has. Later Latin is read with the names and capitals of later corpora, and each
 * variety has weights of its own for how names begin, join and end. Also the capitalised words that are no names.
 */
export const variety: FeatureGroup = {
  name: "variety",
  version: 1,
  features,
  priors: [
    [NON_NAME_ABOVE[1], "O", 2],
    [NON_NAME_ABOVE[2], "O", 4],
    [MONTH_IN_DATE, "O", 9],
    [DAY_IN_DATE, "O", 9],
    [FUNCTION_WORD.first, "O", 5],
    [STANDING.of("postclassical", "ordinal"), "O", 4],
    [ALONE.of("classical", "letter"), "O", 3],
    [ALONE.of("later", "letter"), "O", 3],
    [ALONE.of("classical", "initial"), "O", 2],
  ],
  penalties: [
    { families: [UNKNOWN_SUFFIX, WORD_BEFORE], ...ENDING_PENALTY },
    { families: [ROLE, LEADS, BEFORE, AFTER, KIND], own: 2 },
    { families: [FUNCTION_WORD], own: 4 },
  ],
  open(document, vocabulary) {
    const found = varietyOf(document, vocabulary.knowledge.varieties);
    return viewOf(document, found === "classical" ? vocabulary : vocabulary.later, found);
  },
  capitalised({ nonName }, out) {
    if (!nonName) return;
    for (let step = 0; step < NON_NAME_STEPS.length; step++)
      if (nonName.share > NON_NAME_STEPS[step]) out.add(NON_NAME_ABOVE[step]);
    out.add(NON_NAME.of(nonName.kind));
  },
  neighbour({ sense, nonName }, out) {
    if (sense !== "none") out.add(SENSE.of(sense), NEARBY);
    if (nonName && nonName.share > 0.6) out.add(NON_NAME.of(nonName.kind), ADJACENT);
  },
  context(view, at, out) {
    emitDate(view, at, out);
    if (isFunctionWord(view, view.word(at))) out.add(FUNCTION_WORD.first);
    for (const scope of scopesOf(view.variety)) emitInScope(view, at, scope, out);
  },
};

import type { TextView } from "../text-view.js";
import { NameEvidence } from "../words/name-evidence.js";
import { type WordAnalysis, withName } from "../words/word-analysis.js";
import type { WordType } from "../words/word-type.js";
import { documentEvidence, type Mentions, SIGNS, type Sign } from "./mentions.js";

/** What a sign is worth, in log odds, for the type that it shows. */
const worthsOf = (worths: Partial<Record<Sign, number>>): number[] => SIGNS.map((sign) => worths[sign] ?? 0);
const FOR_PERSON = worthsOf({ "full-name": 6, speaker: 4, dear: 6, vocative: 2, says: 3 });
const FOR_PLACE = worthsOf({ "list-of-places": 7 });
/** A sign counts in full if one mention in so many shows it. */
const MENTIONS_A_SIGN = 5;
/** Mentions are not independent, so their contexts count as the root of their number does, up to so many. */
const MOST_MENTIONS = 25;
const CONTEXT_WEIGHT = 0.9;
/** By how much a document must outweigh the gazetteer, in log odds. */
const LEAST_ODDS = 1;
/** However sure the gazetteer is, any name may be someone's or somewhere's. */
const LEAST_SHARE = 0.012;

/** The share of its new type that a name gets. Contexts alone are right about two times in three. */
const SHARES = { proven: 0.96, likely: 0.65 };

function signOdds({ signs, count }: Mentions, worths: readonly number[]): number {
  let odds = 0;
  for (let sign = 0; signs && sign < worths.length; sign++) {
    odds += worths[sign] * Math.min(1, (MENTIONS_A_SIGN * signs[sign]) / count);
  }
  return odds;
}

/** The type that a document gives a name in spite of the gazetteer, if there is one, and whether its signs do half of that. */
function overruling(name: NameEvidence, mentions: Mentions): { type: "PRS" | "GEO"; proven: boolean } | undefined {
  // The adjective of a place follows a name without being part of it: Cassius Parmensis.
  if (name.kind === "adjective-of-place") return undefined;
  const { count } = mentions;
  // An adjective stands where a person would, so only signs can make a person of it.
  const scale =
    name.adjective || name.type === "GRP" ? 0 : (CONTEXT_WEIGHT * Math.sqrt(Math.min(count, MOST_MENTIONS))) / count;
  const side = name.type === "PRS" ? -1 : 1;
  const bySigns = side * (signOdds(mentions, FOR_PERSON) - signOdds(mentions, FOR_PLACE));
  const odds = bySigns + side * scale * (mentions.prs - mentions.geo);
  if (odds <= LEAST_ODDS) return undefined;
  const share = Math.max(side < 0 ? name.geo : name.prs, LEAST_SHARE);
  const needed = LEAST_ODDS + Math.log(Math.max(name.prs, name.geo, name.grp) / share);
  return odds > needed ? { type: side < 0 ? "GEO" : "PRS", proven: bySigns > needed / 2 } : undefined;
}

function asType(name: NameEvidence, type: "PRS" | "GEO", share: number): NameEvidence {
  const person = type === "PRS";
  const rest = 1 - LEAST_SHARE - share;
  const shares = person ? [share, rest, LEAST_SHARE] : [rest, share, LEAST_SHARE];
  return new NameEvidence(
    shares,
    type,
    person ? "man" : "town",
    name.lemma,
    name.source,
    (mark) => person && mark === "cognomen",
  );
}

function retype(view: TextView, at: number, mentions: Mentions): void {
  const word = view.word(at);
  const { name } = word;
  const verdict = name && overruling(name, mentions);
  if (!verdict) return;
  const share = verdict.proven ? SHARES.proven : SHARES.likely;
  const analyse = (): WordAnalysis => withName(word, asType(name, verdict.type, share));
  view.replaceSense(at, view.vocabulary.inSense(word, `${verdict.type} ${share}`, analyse));
}

/** Gives each listed name the type that the whole document shows: Cicero's Sicca is no town. */
export function retypeNames(view: TextView): TextView {
  const { mentions } = view.noted(documentEvidence);
  for (let nth = 0; nth < mentions.length; nth++) {
    const own = mentions[nth];
    if (own) retype(view, view.capitalised[nth], own);
  }
  return view;
}

/** Whether the signs of its document have given a word its type. */
export function isProven({ inOtherSense, name }: WordType): boolean {
  return inOtherSense && name !== undefined && Math.max(name.prs, name.geo) === SHARES.proven;
}

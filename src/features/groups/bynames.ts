import { SCOPES, scopesOf } from "../document/variety.js";
import { FeatureSet, TEXT } from "../feature-set.js";
import type { FeatureGroup, FeatureSink } from "../group.js";
import type { TextView } from "../text-view.js";
import type { Sense } from "../words/context-words.js";
import { mayBeIn } from "../words/grammar.js";
import { PRAENOMEN } from "../words/traits.js";
import type { WordType } from "../words/word-type.js";

const LINKS = ["of", "article", "kin", "deified"] as const;
type Link = (typeof LINKS)[number];
/** What stands at either end of a link. */
const ENDS = ["none", "person", "place", "adjective", "unknown", "common", "initial", "saint", "tribe"] as const;
const HEADS = ["church", "feast", "relic", "place", "byname", "of", "none"] as const;
const PARTS = ["title", "name"] as const;
const SAINT_CASES = ["genitive", "other"] as const;
/** `Marci Augusti liberti`, `de la Mare` and `de Sancto Dionisio` have no more links than this in a row. */
const LONGEST_LINK = 2;
const FURTHEST_HEAD = 4;

const features = new FeatureSet();
const LINK = features.family`${SCOPES}:link=${ENDS}>${LINKS}`;
const LINK_TO = features.family`${SCOPES}:link=${LINKS}>${ENDS}`;
const LINK_WORD = features.family`${SCOPES}:link=${ENDS}>${TEXT}>${ENDS}`;
const AFTER_LINK = features.family`${SCOPES}:After=${ENDS}>${LINKS}`;
const AFTER_LINK_AS = features.family`${SCOPES}:After=${LINKS}>${ENDS}`;
const BEFORE_LINK = features.family`${SCOPES}:Before=${ENDS}>${ENDS}>${LINKS}`;
const SAINT = features.family`${SCOPES}:saint-${PARTS}=${HEADS}`;
const SAINT_CASE = features.family`saint-${PARTS}=${HEADS}+${SAINT_CASES}`;
const SAINT_SPELLING = features.family`saint-${PARTS}=${["capital", "small"] as const}+${SAINT_CASES}`;
const AFTER_SAINT = features.family`after-saint=${HEADS}+${ENDS}`;

const linkOf = ({ sense }: WordType): Link | undefined => LINKS.find((link) => link === sense);

function endOf(word: WordType): (typeof ENDS)[number] {
  if (word.sense === "saint" && word.kind === "word") return "saint";
  if (!word.mayBeName) return "none";
  const { role, name } = word;
  if (role === "initial" || role === "tribe" || role === "common" || role === "adjective") return role;
  return !name ? "unknown" : name.type === "PRS" ? "person" : name.type === "GEO" ? "place" : "adjective";
}

/** The first position from `at` on, to one side, that holds no link in small letters. */
function pastLinks(view: TextView, at: number, side: number): number {
  let other = at;
  while (Math.abs(other - at) < LONGEST_LINK && !view.word(other).capitalised && linkOf(view.word(other)))
    other += side;
  return other;
}

/** What the saint whose title is at `at` belongs to. */
function headOf(view: TextView, at: number): (typeof HEADS)[number] {
  if (view.word(at - 1).sense === "of") return view.word(at - 2).mayBeName ? "byname" : "of";
  for (let other = at - 1; other >= at - FURTHEST_HEAD && view.tokens[other] >= 0; other--) {
    const sense: Sense = view.word(other).sense;
    if (sense === "church" || sense === "feast" || sense === "relic" || sense === "place") return sense;
  }
  const after = view.tokens[at + 2] >= 0 ? view.word(at + 2).sense : "none";
  return after === "church" ? after : "none";
}

function emitSaint(view: TextView, at: number, out: FeatureSink): void {
  const title =
    view.word(at).sense === "saint" && view.word(at + 1).capitalised
      ? at
      : view.word(at - 1).sense === "saint"
        ? at - 1
        : -1;
  if (title < 0) {
    const earlier = pastLinks(view, at - 1, -1) - 1;
    if (view.tokens[earlier + 1] >= 0 && view.word(earlier).sense === "saint" && view.word(earlier + 1).capitalised) {
      out.add(AFTER_SAINT.of(headOf(view, earlier), endOf(view.word(at))));
    }
    return;
  }
  const [part, head, word] = [title === at ? "title" : "name", headOf(view, title), view.word(title)] as const;
  const inCase = mayBeIn(word.grammar, "Gen") || word.kind !== "word" ? "genitive" : "other";
  for (const scope of scopesOf(view.variety)) out.add(SAINT.of(scope, part, head));
  out.add(SAINT_CASE.of(part, head, inCase));
  out.add(SAINT_SPELLING.of(part, word.capitalised ? "capital" : "small", inCase));
}

function emitLinks(view: TextView, at: number, scope: (typeof SCOPES)[number], out: FeatureSink): void {
  const word = view.word(at);
  const left = pastLinks(view, at - 1, -1);
  const link = word.capitalised ? undefined : linkOf(word);
  if (link) {
    const [from, to] = [endOf(view.word(left)), endOf(view.word(pastLinks(view, at + 1, 1)))];
    out.add(LINK.of(scope, from, link));
    out.add(LINK_TO.of(scope, link, to));
    out.addText(LINK_WORD.of(scope, from, to), word.folded);
    return;
  }
  const before = left < at - 1 ? linkOf(view.word(left + 1)) : undefined;
  if (before) {
    out.add(AFTER_LINK.of(scope, endOf(view.word(left)), before));
    out.add(AFTER_LINK_AS.of(scope, before, endOf(word)));
  }
  const after = view.word(at + 1).capitalised ? undefined : linkOf(view.word(at + 1));
  if (after) out.add(BEFORE_LINK.of(scope, endOf(view.word(at - 1)), endOf(word), after));
}

/** The positions of the small words that follow a name, or stand before a saint's. */
function linkingWords(view: TextView): number[] {
  const positions: number[] = [];
  for (const at of view.capitalised) {
    // In classical Latin only a filiation takes them in: T. Quinctius L. f. Cincinnatus.
    if (view.variety === "classical" && !(view.traits[at] & PRAENOMEN)) continue;
    for (let other = pastLinks(view, at + 1, 1) - 1; other > at; other--) positions.push(other);
    if (view.word(at - 1).sense === "saint") positions.push(at - 1);
  }
  return positions;
}

/** Names that take in small words: bynames, filiations, and the churches of saints. */
export const bynames: FeatureGroup = {
  name: "bynames",
  version: 1,
  features,
  picks: linkingWords,
  context(view, at, out) {
    const classical = view.variety === "classical";
    if (
      classical &&
      !(view.word(at - 1).sense === "kin" || view.word(at + 1).sense === "kin" || view.word(at).sense === "kin")
    )
      return;
    for (const scope of scopesOf(view.variety)) emitLinks(view, at, scope, out);
    if (!classical) emitSaint(view, at, out);
  },
};

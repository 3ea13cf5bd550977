import { INSIDE } from "../../text/openings.js";
import { FeatureSet } from "../feature-set.js";
import type { FeatureGroup } from "../group.js";
import type { TextView } from "../text-view.js";
import { CUES } from "../words/cues.js";
import { agreement } from "../words/grammar.js";
import { WORD } from "../words/traits.js";

const features = new FeatureSet();
const ELSEWHERE = features.family`Elsewhere=${[...CUES, "roman-name"] as const}`;
const CAPITAL_ELSEWHERE = features.single("opening+Elsewhere=capital");

/** The mentions of one lemma, and how many of them show each sign. A sign is known by its feature. */
interface Mentions {
  count: number;
  signs: { feature: number; count: number }[];
}

function note({ signs }: Mentions, feature: number): void {
  for (const sign of signs) {
    if (sign.feature !== feature) continue;
    sign.count++;
    return;
  }
  signs.push({ feature, count: 1 });
}

/** Notes what a mention shows about its lemma. */
function noteSigns(view: TextView, at: number, mentions: Mentions): void {
  const word = view.word(at);
  if (word.common && view.openings[at] === INSIDE) note(mentions, CAPITAL_ELSEWHERE);
  for (let side = -1; side <= 1; side += 2) {
    const other = view.word(at + side);
    const { cue } = other;
    const role = side < 0 && !word.enclitic ? other.role : "none";
    if (!cue && role === "none") continue;
    const agrees = agreement(word.grammar, other.grammar) === "agree";
    if (cue && (cue === "motion" ? side < 0 : agrees)) note(mentions, ELSEWHERE.of(cue));
    if (role === "initial" || (agrees && (role === "praenomen" || role === "nomen")))
      note(mentions, ELSEWHERE.of("roman-name"));
  }
}

function mentionsByLemma(view: TextView): Map<string, Mentions> {
  const lemmas = new Map<string, Mentions>();
  for (const at of view.capitalised) {
    if (!(view.traits[at] & WORD)) continue;
    const { lemma } = view.word(at);
    const mentions = lemmas.get(lemma) ?? { count: 0, signs: [] };
    if (mentions.count++ === 0) lemmas.set(lemma, mentions);
    noteSigns(view, at, mentions);
  }
  return lemmas;
}

/** Evidence from any mention of a lemma in the document reaches all the others. */
export const documentVersion1: FeatureGroup = {
  name: "document",
  version: 1,
  features,
  penalties: [{ families: [ELSEWHERE], own: 2 }],
  context(view, at, out) {
    const mentions = view.noted(mentionsByLemma).get(view.word(at).lemma);
    if (!mentions) return;
    for (const { feature, count } of mentions.signs) {
      // In a long work every name stands beside every kind of word once.
      if (count * 10 < mentions.count) continue;
      if (feature !== CAPITAL_ELSEWHERE || view.openings[at] !== INSIDE) out.add(feature);
    }
  },
};

import { INSIDE } from "../../text/openings.js";
import { documentEvidence, HABITS, SIGNS } from "../document/mentions.js";
import { isProven, retypeNames } from "../document/retype.js";
import { FeatureSet } from "../feature-set.js";
import type { FeatureGroup, FeatureSink, Prior } from "../group.js";
import { NAME_TYPES } from "../words/name-evidence.js";

/** Odds are given as the steps that they pass, since features have no values. */
const ODDS_STEPS = [0.3, 0.8, 1.5, 2.5];
/** How far the gazetteer leaves the type open. */
const DOUBTS = ["unlisted", "doubtful", "listed"] as const;

const features = new FeatureSet();
/** By doubt, type and step. */
const stepsOf = (source: string): number[][][] =>
  DOUBTS.map((doubt) =>
    NAME_TYPES.map((type) => ODDS_STEPS.map((step) => features.single(`${doubt}+${source}=${type}>${step}`))),
  );
const HERE = stepsOf("Context");
const ELSEWHERE = stepsOf("Contexts");
const SIGN = features.family`Elsewhere=${SIGNS}+${DOUBTS}`;
/** For a capitalised common word inside a sentence: how freely the document capitalises those, and this one. */
const HABIT = features.family`Habit=${HABITS}+${["common", "non-name", "unknown"] as const}+${["once", "few", "many"] as const}`;
const RETYPED = features.family`Retyped=${NAME_TYPES}`;
const CAPITAL_ELSEWHERE = features.single("opening+Elsewhere=capital");
const PERSON_ELSEWHERE = features.single("opening+Elsewhere=capital+person");

/** Emits the steps by which each type's odds pass the mean of the three. */
function emitOdds(steps: readonly number[][], prs: number, geo: number, grp: number, out: FeatureSink): void {
  const mean = (prs + geo + grp) / 3;
  for (let type = 0; type < 3; type++) {
    const odds = (type === 0 ? prs : type === 1 ? geo : grp) - mean;
    for (let step = 0; step < ODDS_STEPS.length && odds > ODDS_STEPS[step]; step++) out.add(steps[type][step]);
  }
}

/**
 * What the contexts of a name say of its type, here and at its other mentions, and the signs that any mention shows.
 * Where those are strong enough they overrule the gazetteer, for all groups.
 */
export const document: FeatureGroup = {
  name: "document",
  version: 2,
  features,
  priors: [
    ...[HERE[0], ELSEWHERE[0]].flatMap((types) =>
      types.flatMap((steps, type) => steps.slice(0, 2).map((step): Prior => [step, NAME_TYPES[type], 0.4])),
    ),
    [CAPITAL_ELSEWHERE, "O", -2],
    [PERSON_ELSEWHERE, "O", -3],
    [RETYPED.of("PRS"), "PRS", 2.5],
    [RETYPED.of("GEO"), "GEO", 1.5],
  ],
  // Labelled sentences are too few of their works to show what a whole document proves.
  penalties: [{ families: [RETYPED], own: 8 }],
  prepare: retypeNames,
  context(view, at, out) {
    const { places, odds, mentions, habit } = view.noted(documentEvidence);
    const nth = places[at];
    const own = mentions[nth];
    if (!own) return;
    const { name, nonName, common } = view.word(at);
    if (name && isProven(view.word(at))) out.add(RETYPED.of(name.type));
    if (!name && view.openings[at] === INSIDE) {
      const standing = nonName ? "non-name" : common ? "common" : "unknown";
      out.add(HABIT.of(habit, standing, own.count === 1 ? "once" : own.count < 5 ? "few" : "many"));
    }
    const doubt = !name ? 0 : Math.max(name.prs, name.geo, name.grp) < 0.9 || name.source === "variant" ? 1 : 2;
    emitOdds(HERE[doubt], odds[3 * nth], odds[3 * nth + 1], odds[3 * nth + 2], out);
    if (own.count > 1) {
      const scale = Math.sqrt(Math.min(own.count, 9)) / own.count;
      emitOdds(ELSEWHERE[doubt], scale * own.prs, scale * own.geo, scale * own.grp, out);
    }
    // The signs of a person come before that of a capital.
    let person = false;
    for (let sign = 0; own.signs && sign < SIGNS.length; sign++) {
      // In a long work every name stands beside every kind of word once.
      if (own.signs[sign] * 10 < own.count) continue;
      if (SIGNS[sign] !== "capital") out.add(SIGN.of(SIGNS[sign], DOUBTS[doubt]));
      else if (view.openings[at] !== INSIDE) {
        out.add(CAPITAL_ELSEWHERE);
        if (person && name) out.add(PERSON_ELSEWHERE);
      }
      person = true;
    }
  },
};

import { INSIDE } from "../../text/openings.js";
import { decideCapitals } from "../capitals/decide.js";
import { FeatureSet } from "../feature-set.js";
import type { FeatureGroup } from "../group.js";
import { CAPITALISED, hasAll, USUALLY_CAPITALISED, WORD } from "../words/traits.js";

/** A share is given as the steps that it falls short of, since features have no values. */
const STEPS = [0.02, 0.1, 0.25, 0.5, 0.8];

const features = new FeatureSet();
const LACKS_CAPITAL = features.single("usually-capitalised");
const [SHORT_INSIDE, SHORT_OPENING] = ["inside", "opening"].map((place) =>
  STEPS.map((step) => features.single(`${place}+Capitalised<${step}`)),
);

/** How often the word appears uncapitalised in Perseus. With this group, capitals are also restored before tagging. */
export const capitals: FeatureGroup = {
  name: "capitals",
  version: 1,
  features,
  prepare: decideCapitals,
  form({ traits }, out) {
    if (hasAll(traits, WORD | USUALLY_CAPITALISED) && !(traits & CAPITALISED)) out.add(LACKS_CAPITAL);
  },
  context(view, at, out) {
    const { kind, nameShare } = view.word(at);
    if (kind !== "word") return;
    const short = view.openings[at] === INSIDE ? SHORT_INSIDE : SHORT_OPENING;
    for (let step = 0; step < STEPS.length; step++) if (nameShare < STEPS[step]) out.add(short[step]);
  },
};

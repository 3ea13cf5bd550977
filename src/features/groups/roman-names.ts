import { FeatureSet } from "../feature-set.js";
import type { FeatureGroup } from "../group.js";
import { AGREEMENTS, agreement } from "../words/grammar.js";
import { ROLES } from "../words/name-role.js";
import type { WordType } from "../words/word-type.js";

export const FITS = [...AGREEMENTS, "enclitic", "gender"] as const;

const features = new FeatureSet();
const ROLE = features.family`Role=${ROLES}`;
const FIRST_NAME = features.single("FirstName");
const JOINS = features.family`Joins=${FITS}`;
const JOINS_AFTER = features.family`Joins=${ROLES}>`;
const JOINS_AS = features.family`Joins=>${ROLES}`;
const JOINS_PAIR = features.family`Joins=${ROLES}>${ROLES}`;
const FITS_AFTER = features.family`Joins=${ROLES}>+${FITS}`;
const FITS_AS = features.family`Joins=>${ROLES}+${FITS}`;
const AGREEING_PAIR = features.family`Joins=${ROLES}>${ROLES}+agree`;
const THIRD = features.family`Joins=third>${ROLES}+${FITS}`;
const LEADS = features.family`Leads=${ROLES}>${ROLES}+${FITS}`;
const LEADS_NOTHING = features.family`Leads=initial>none`;

/** How a word fits the one before it as part of one name. A word with an enclitic opens a new phrase. */
export function fitAfter(before: WordType, word: WordType): (typeof FITS)[number] {
  if (word.enclitic && !before.praenomen) return "enclitic";
  const fit = agreement(before.grammar, word.grammar);
  const a = before.grammar.genders;
  const b = word.grammar.genders;
  return fit === "agree" && a !== 0 && b !== 0 && !(a & b) ? "gender" : fit;
}

/** Where one name ends and the next begins: case agreement, and the order praenomen, nomen, cognomen. */
export const romanNames: FeatureGroup = {
  name: "roman-names",
  version: 1,
  features,
  priors: [
    // A name goes on only in agreement, and never with a praenomen or a second place or people.
    [FIRST_NAME, "I-", -1.5],
    [JOINS.of("differ"), "I-", -3.5],
    [JOINS.of("gender"), "I-", -3],
    [JOINS.of("enclitic"), "I-", -3.5],
    [JOINS.of("may"), "I-", -1.2],
    [JOINS_AS.of("initial"), "I-", -2.5],
    [JOINS_AS.of("praenomen"), "I-", -1.2],
    [JOINS_PAIR.of("GEO", "GEO"), "I-", -1.5],
    [JOINS_PAIR.of("GRP", "GRP"), "I-", -1.5],
    // After a praenomen or a nomen, even the name of a people is a cognomen: Asinius Gallus.
    [JOINS.of("agree"), "I-PRS", 0.8],
    [JOINS_AFTER.of("initial"), "I-PRS", 1.5],
    [FITS_AFTER.of("praenomen", "agree"), "I-PRS", 2],
    [FITS_AFTER.of("nomen", "agree"), "I-PRS", 2],
    [FITS_AFTER.of("nomen", "may"), "I-PRS", 1.5],
    [AGREEING_PAIR.of("nomen", "adjective"), "I-PRS", 2],
    [AGREEING_PAIR.of("nomen", "GRP"), "I-PRS", 2],
  ],
  penalties: [
    { families: [ROLE], own: 3 },
    { families: [LEADS, LEADS_NOTHING], own: 2 },
  ],
  context(view, at, out) {
    const word = view.word(at);
    const { role } = word;
    if (role === "none") return;
    out.add(ROLE.of(role));
    const before = view.word(at - 1);
    if (before.role === "none") out.add(FIRST_NAME);
    else {
      const fit = fitAfter(before, word);
      out.add(JOINS.of(fit));
      out.add(JOINS_AFTER.of(before.role));
      out.add(JOINS_AS.of(role));
      out.add(JOINS_PAIR.of(before.role, role));
      out.add(FITS_AFTER.of(before.role, fit));
      out.add(FITS_AS.of(role, fit));
      if (fit === "agree") out.add(AGREEING_PAIR.of(before.role, role));
      if (view.word(at - 2).mayBeName) out.add(THIRD.of(role, fit));
    }
    const after = view.word(at + 1);
    if (after.mayBeName) out.add(LEADS.of(role, after.role, fitAfter(word, after)));
    else if (word.praenomen) out.add(LEADS_NOTHING.first);
  },
};

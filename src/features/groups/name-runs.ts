import { PRAENOMEN_SPELLINGS_TABLE } from "../../latin/praenomen-spellings.js";
import { PRAENOMINA } from "../../text/abbreviations.js";
import { lineEndsBetween } from "../../text/characters.js";
import { foldSpelling } from "../../text/spelling.js";
import { FeatureSet, TEXT } from "../feature-set.js";
import type { FeatureGroup } from "../group.js";
import type { TextView } from "../text-view.js";
import { GENITIVE } from "../words/grammar.js";
import { ROLES, type Role } from "../words/name-role.js";
import type { WordType } from "../words/word-type.js";

/** How far a run has come: the last part of a Roman name that it has had. A god's or an emperor's goes on as it began. */
const STAGES = ["start", "praenomen", "nomen", "father", "filiation", "cognomen", "god", "emperor"] as const;
type Stage = (typeof STAGES)[number];
/** How a word fits the cases that all the words of the run so far can have. */
const FITS = ["agree", "may", "differ", "open", "father"] as const;
/** No father's name between a nomen and `filius` has more words than this. */
const LONGEST_FATHER = 3;

/** A capitalised word is in no run if this share of its uses are no name. */
const MOSTLY = 0.7;

const features = new FeatureSet();
const STAGE_ROLE = features.family`Run=${STAGES}>${ROLES}`;
const STAGE_FIT = features.family`Run=${STAGES}+${FITS}`;
const STEP = features.family`Run=${STAGES}>${ROLES}+${FITS}`;
const STAGE_LEMMA = features.family`Run=${STAGES}>Lemma=${TEXT}`;
const KIN = features.family`Run=${STAGES}>kin+${FITS}>${ROLES}`;
const NEW_LINE = features.family`Run=${STAGES}>line+${ROLES}`;
const ENDINGS = features.family`Run=endings:${TEXT}`;
const STAGE_GOD = features.family`Run=${STAGES}>god`;
const OPENS_NAME = features.family`Run=${STAGES}>${ROLES}>${ROLES}`;

const PRAENOMEN_FORMS = new RegExp(
  `^(?:${[...PRAENOMINA.values(), ...PRAENOMEN_SPELLINGS_TABLE.map(({ spelling }) => spelling)].map((name) => foldSpelling(name).replace(/us$/, "").replace(/i$/, "i?")).join("|")})(?:us|um|i|o)$`,
);

/** On a stone `Tiberi` and `Luci` are praenomina, and a name that is nothing else is a cognomen. */
function roleInRun({ role, folded }: WordType): Role {
  if (role !== "none" && PRAENOMEN_FORMS.test(folded)) return "praenomen";
  return role === "forename" || role === "surname" || role === "PRS" ? "cognomen" : role;
}

const isLink = ({ sense }: WordType): boolean => sense === "kin" || sense === "deified" || sense === "tribe";

/** Whether the word at `at` belongs to the genitive before a word of kinship. */
function namesFather(view: TextView, at: number): boolean {
  for (let other = at; other < at + LONGEST_FATHER; other++) {
    const { mayBeName, sense, grammar, folded } = view.word(other);
    const genitive = grammar.cases === 0 || grammar.cases & GENITIVE || folded.endsWith("i");
    if (!((mayBeName || sense === "deified") && genitive)) return false;
    if (view.word(other + 1).sense === "kin") return true;
  }
  return false;
}

function stageAfter(stage: Stage, word: WordType): Stage {
  const [role, { sense }] = [roleInRun(word), word];
  if (stage === "emperor" || (stage === "start" && (sense === "emperor" || sense === "deified"))) return "emperor";
  if (sense === "kin" && !word.capitalised) return "filiation";
  if (sense === "tribe" || (role === "tribe" && stage === "filiation")) return stage;
  if ((stage === "start" && word.name?.kind === "god") || (stage === "god" && role !== "nomen" && role !== "praenomen"))
    return "god";
  if (role === "initial" || role === "praenomen") return "praenomen";
  return role === "nomen" || stage === "praenomen" ? "nomen" : "cognomen";
}

interface Step {
  stage: Stage;
  fit: (typeof FITS)[number];
}

/** By position, how each word of a run follows the words before it. */
function stepsOf(view: TextView): Map<number, Step> {
  const steps = new Map<number, Step>();
  let stage: Stage = "start";
  let [likely, possible, afterFather] = [0, 0, false];
  for (let at = 0; at < view.length; at++) {
    const word = view.word(at);
    const outside = !word.mayBeName || word.sense === "dedication" || (word.nonName?.share ?? 0) > MOSTLY;
    if (outside && !isLink(word) && word.sense !== "emperor") {
      [stage, likely, possible, afterFather] = ["start", 0, 0, false];
      continue;
    }
    const { cases, likelyCases } = word.grammar;
    const father: boolean = stage !== "start" && namesFather(view, at);
    const open = cases === 0 || possible === 0 || (stage === "filiation" && word.role === "tribe");
    const fit: (typeof FITS)[number] = father
      ? "father"
      : open
        ? "open"
        : likely & likelyCases
          ? "agree"
          : possible & cases
            ? "may"
            : "differ";
    steps.set(at, { stage: afterFather ? "father" : stage, fit });
    afterFather = father;
    if (father) continue;
    if (fit === "differ" || possible === 0) [likely, possible] = [likelyCases, cases];
    else if (!open) [likely, possible] = [likely & likelyCases || likelyCases, possible & cases];
    stage = stageAfter(fit === "differ" && stage !== "filiation" ? "start" : stage, word);
  }
  return steps;
}

/**
 * An inscription has no stops, and one run of capitals may hold several names. A name keeps its case across its
 * filiation, and its parts keep their order.
 */
export const nameRuns: FeatureGroup = {
  name: "name-runs",
  version: 1,
  features,
  picks: (view) => (view.variety === "inscription" ? view.noted(stepsOf).keys() : []),
  context(view, at, out) {
    const step = view.variety === "inscription" ? view.noted(stepsOf).get(at) : undefined;
    if (!step) return;
    const { lemma, name, sense } = view.word(at);
    const role = roleInRun(view.word(at));
    const { starts, ends } = view.document.tokens;
    const token = view.tokens[at];
    const line = token > 0 && lineEndsBetween(view.document.text, ends[token - 1], starts[token]) > 0;
    if (line && step.stage !== "start") out.add(NEW_LINE.of(step.stage, role));
    if (step.stage !== "start" && view.word(at).capitalised) {
      const before = view.word(at - 1);
      out.addText(ENDINGS.first, `${before.folded.slice(-2)}>${view.word(at).folded.slice(-2)}`);
    }
    if (sense === "kin") out.add(KIN.of(step.stage, step.fit, view.word(at + 1).role));
    out.add(STAGE_ROLE.of(step.stage, role));
    out.add(STAGE_FIT.of(step.stage, step.fit));
    out.add(STEP.of(step.stage, role, step.fit));
    out.add(OPENS_NAME.of(step.stage, role, roleInRun(view.word(at + 1))));
    if (name?.kind === "god") out.add(STAGE_GOD.of(step.stage));
    if (step.stage !== "start") out.addText(STAGE_LEMMA.of(step.stage), lemma);
  },
};

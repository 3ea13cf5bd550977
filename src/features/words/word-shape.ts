import { hostOf } from "../../morphology/lexicon/lexicon.js";
import { PRAENOMINA } from "../../text/abbreviations.js";
import { romanNumeral } from "../../text/numerals.js";
import { foldSpelling, isGreek, type LetterCase, letterCase } from "../../text/spelling.js";
import type { Usage } from "./capital-counts.js";
import type { Knowledge } from "./knowledge.js";
import * as trait from "./traits.js";

export const WORD_KINDS = ["word", "abbreviation", "numeral", "number", "greek", "symbol", "boundary"] as const;
export type WordKind = (typeof WORD_KINDS)[number];
export const LETTER_CASES = ["lower", "title", "upper", "none"] as const;

/** What is known of a spelling before it is analysed. */
export interface WordShape {
  kind: WordKind;
  letterCase: LetterCase;
  /** See traits.ts. */
  traits: number;
}

/** A spelling with its shape. */
export interface WordForm extends WordShape {
  spelling: string;
  folded: string;
}

export function formOf(
  spelling: string,
  { kind, letterCase, traits }: WordShape,
  folded = foldSpelling(spelling),
): WordForm {
  return { spelling, folded, kind, letterCase, traits };
}

const EDITORIAL_MARKS = new Set([..."[]<>{}⟨⟩〈〉⟦⟧†"]);

function kindOf(plain: string, written: LetterCase): WordKind {
  if (written === "none") return plain === "" ? "boundary" : /^\d/.test(plain) ? "number" : "symbol";
  const last = plain[plain.length - 1];
  if (last === "." || last === "'") return "abbreviation";
  if (written !== "lower" && romanNumeral(plain) !== undefined) return "numeral";
  return isGreek(plain) ? "greek" : "word";
}

const leansToCapital = ({ capital, lower }: Usage): boolean => capital > lower;

export function usageWithout(folded: string, letters: number, { capitals }: Knowledge): Usage {
  return capitals.usage(letters === 0 ? folded : folded.slice(0, folded.length - letters));
}

/** Whether cutting off an enclitic could change which way a word's usage leans. */
function encliticMatters(plain: string, folded: string, whole: Usage, knowledge: Knowledge): boolean {
  const { orthography, enclitics } = knowledge.morphology;
  const key = orthography.letterKey(plain);
  for (let nth = 0; nth < enclitics.length; nth++) {
    const enclitic = enclitics[nth];
    if (hostOf(key, enclitic) === "") continue;
    if (leansToCapital(usageWithout(folded, enclitic.key.length, knowledge)) !== leansToCapital(whole)) return true;
  }
  return false;
}

/** `encliticLength` analyses the word, and is called only where the answer depends on it. */
export function shapeOf(plain: string, folded: string, knowledge: Knowledge, encliticLength: () => number): WordShape {
  const written = letterCase(plain);
  const kind = kindOf(plain, written);
  const capitalised = kind !== "greek" && (written === "title" || written === "upper");
  const whole = knowledge.capitals.usage(folded);
  const analysed =
    kind === "word" && (capitalised || leansToCapital(whole) || encliticMatters(plain, folded, whole, knowledge));
  const usage = analysed ? usageWithout(folded, encliticLength(), knowledge) : whole;
  const traits =
    (kind === "word" ? trait.WORD : 0) |
    (kind === "greek" ? trait.GREEK : 0) |
    (kind === "symbol" && EDITORIAL_MARKS.has(plain) ? trait.EDITORIAL : 0) |
    (written === "lower" ? trait.LOWER : 0) |
    (written === "upper" ? trait.UPPER : 0) |
    (capitalised ? trait.CAPITALISED : 0) |
    (kind === "abbreviation" && PRAENOMINA.has(folded.replace(/\.$/, "")) ? trait.PRAENOMEN : 0) |
    (capitalised || kind === "number" || (kind === "word" && whole.lower === 0) ? trait.NOTABLE : 0) |
    (usage.capital > 3 * usage.lower ? trait.USUALLY_NAME : 0) |
    (leansToCapital(usage) ? trait.USUALLY_CAPITALISED : 0);
  return { kind, letterCase: written, traits };
}

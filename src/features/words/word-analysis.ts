import { foldSpelling } from "../../text/spelling.js";
import { type Grammar, grammarOf, likeliestOf } from "./grammar.js";
import type { Knowledge } from "./knowledge.js";
import { analyseName, type NameEvidence, type NonName } from "./name-evidence.js";

/** What only the morphology and the gazetteer can tell of a word. */
export interface WordAnalysis {
  grammar: Grammar;
  /** `grammar.cases` still lacks those of a guess. Most such words only open a sentence, and are never asked. */
  unguessed: boolean;
  /** Only a capitalised word has one. */
  name: NameEvidence | undefined;
  nonName: NonName | undefined;
  /** The general lexicon has this form. */
  common: boolean;
  /** The number of letters in its enclitic. */
  enclitic: number;
  /** Folded. For a word that has no reading, its own form. */
  lemma: string;
}

const NO_GRAMMAR = grammarOf([]);

/** The analysis of a token that is no Latin word. */
export function withoutReadings(folded: string): WordAnalysis {
  return {
    grammar: NO_GRAMMAR,
    unguessed: false,
    name: undefined,
    nonName: undefined,
    common: false,
    enclitic: 0,
    lemma: folded,
  };
}

export function withName(
  { grammar, nonName, common, enclitic, lemma }: Omit<WordAnalysis, "unguessed">,
  name: NameEvidence,
): WordAnalysis {
  return { grammar, unguessed: false, name, nonName, common, enclitic, lemma };
}

export function analyseWord(plain: string, folded: string, capitalised: boolean, knowledge: Knowledge): WordAnalysis {
  const asName = capitalised ? analyseName(plain, folded, knowledge) : undefined;
  const readings = asName?.readings ?? knowledge.morphology.readings(plain, { variants: knowledge.period === "later" });
  const grammar = grammarOf(readings, capitalised);
  grammar.cases |= asName?.otherCases ?? 0;
  const best = likeliestOf(readings);
  return {
    grammar,
    unguessed: asName?.unguessed === true && grammar.cases === 0,
    name: asName?.name,
    nonName: asName?.nonName,
    common: asName?.common ?? readings.some(({ lexeme, match }) => !lexeme.isName && match === "exact"),
    enclitic: best?.enclitic.length ?? 0,
    lemma: asName?.name?.lemma ?? (best ? foldSpelling(best.lexeme.lemma) : folded),
  };
}

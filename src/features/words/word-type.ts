import type { LetterCase } from "../../text/spelling.js";
import { plainSpelling } from "../../text/spelling.js";
import type { Usage } from "./capital-counts.js";
import { type Sense, senseOf } from "./context-words.js";
import { type Cue, cueOfLemma } from "./cues.js";
import type { Grammar } from "./grammar.js";
import type { Knowledge } from "./knowledge.js";
import { keyOf } from "./linear-table.js";
import { guessedCases, type NameEvidence, type NonName } from "./name-evidence.js";
import { type Role, roleOf } from "./name-role.js";
import { CAPITALISED, NOTABLE, PRAENOMEN } from "./traits.js";
import type { WordAnalysis } from "./word-analysis.js";
import { usageWithout, type WordForm, type WordKind } from "./word-shape.js";

const LEXICON_PRIOR = { name: 0.95, neither: 0.65, both: 0.3, common: 0 };

/** Counts of the form in Perseus, with one more occurrence that is shared out as the lexicon suggests. */
function nameShareOf({ capital, lower }: Usage, { name, common }: WordAnalysis): number {
  const { name: onlyName, neither, both, common: onlyCommon } = LEXICON_PRIOR;
  const listed = name !== undefined && name.source !== "variant";
  const prior = listed ? (common ? both : onlyName) : common ? onlyCommon : neither;
  return (capital + prior) / (capital + lower + 1);
}

/** One spelling, and all that can be known of it without its context. Most never stand near a name, and get none. */
export class WordType implements WordForm {
  readonly spelling: string;
  readonly folded: string;
  readonly letterCase: LetterCase;
  readonly kind: WordKind;
  readonly traits: number;
  readonly capitalised: boolean;
  /** It is capitalised as a name is, and not as a numeral or the abbreviation of a month. */
  readonly mayBeName: boolean;
  /** These five are those of its `WordAnalysis`. */
  readonly name: NameEvidence | undefined;
  readonly nonName: NonName | undefined;
  readonly common: boolean;
  readonly enclitic: number;
  readonly lemma: string;
  readonly role: Role;
  /** What it says of a name beside it (see cues.ts). */
  readonly cue: Cue | undefined;
  /** What it says of the extent or type of a name beside it (see context-words.ts). */
  readonly sense: Sense;
  /** What the classifier of contexts knows it by: its lemma, or for a name its role. */
  readonly contextKey: number;
  /** For a capitalised word, the chance that it keeps its capital inside a sentence. */
  readonly nameShare: number;
  /** The same word in small letters, once the vocabulary has been asked for it. */
  lowered: WordType | undefined = undefined;
  /** Its dictionary form as a whole name, for the type that it was last found to have. */
  heading: { type: string; lemma: string } | undefined = undefined;
  private readonly knownGrammar: Grammar;
  private unguessed: boolean;

  constructor(
    { spelling, folded, letterCase, kind, traits }: WordForm,
    readonly index: number,
    analysis: WordAnalysis,
    private readonly knowledge: Knowledge,
    /** It stands for a sense that a document gives the spelling, and not for the usual one. */
    readonly inOtherSense: boolean,
  ) {
    const { lemma } = analysis;
    this.spelling = spelling;
    this.folded = folded;
    this.letterCase = letterCase;
    this.kind = kind;
    this.traits = traits;
    this.capitalised = (traits & CAPITALISED) !== 0;
    this.mayBeName = this.capitalised && (kind === "word" || this.praenomen);
    this.name = analysis.name;
    this.nonName = analysis.nonName;
    this.common = analysis.common;
    this.enclitic = analysis.enclitic;
    this.lemma = lemma;
    this.knownGrammar = analysis.grammar;
    this.unguessed = analysis.unguessed;
    this.role = !this.mayBeName ? "none" : this.praenomen ? "initial" : roleOf(analysis);
    this.cue = this.capitalised ? undefined : cueOfLemma(lemma);
    this.sense = senseOf(folded, lemma);
    this.contextKey = keyOf(
      kind === "number" ? "0" : this.mayBeName && this.role !== "common" ? `<${this.role}` : lemma,
    );
    this.nameShare = this.capitalised ? nameShareOf(this.usage, analysis) : 0;
  }

  get notable(): boolean {
    return (this.traits & NOTABLE) !== 0;
  }

  get praenomen(): boolean {
    return (this.traits & PRAENOMEN) !== 0;
  }

  get grammar(): Grammar {
    if (this.unguessed) this.guessCases();
    return this.knownGrammar;
  }

  /** Of the word without its enclitic. */
  get usage(): Usage {
    return usageWithout(this.folded, this.enclitic, this.knowledge);
  }

  private guessCases(): void {
    this.knownGrammar.cases = guessedCases(plainSpelling(this.spelling), this.knowledge);
    this.unguessed = false;
  }
}

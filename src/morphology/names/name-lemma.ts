import { capitalise, foldSpelling, isGreek, lengthWithout, letterCase, plainSpelling } from "../../text/spelling.js";
import type { Cell, Inflection } from "../lexicon/inflection.js";
import type { Lexeme, Reading } from "../lexicon/reading.js";
import { type Case, type GrammaticalNumber, hasFeatures, type Tag } from "../lexicon/tag.js";
import type { Morphology } from "../morphology.js";
import { accountOf, type Choice, type Preference } from "./name-account.js";

export interface NameLemma {
  lemma: string;
  /** Of the name as it was written. Absent if none of its words declines. */
  case?: Case;
  number?: GrammaticalNumber;
  /** The lexeme of each word that has one, in order. */
  lexemes: Lexeme[];
}

const nominatives = new WeakMap<Inflection, Map<Tag, readonly Cell[]>>();

/** The cells of a paradigm that differ from `tag` only in being nominative. */
function nominativeCells(inflection: Inflection, tag: Tag): readonly Cell[] {
  const byTag = nominatives.get(inflection) ?? new Map<Tag, readonly Cell[]>();
  let cells = byTag.get(tag);
  if (!cells) {
    const wanted = { ...tag.features, Case: "Nom" };
    cells = inflection
      .cells()
      .filter((cell) => cell.tag.degree === tag.degree && hasFeatures(cell.tag.features, wanted));
    nominatives.set(inflection, byTag.set(tag, cells));
  }
  return cells;
}

/** The nominative that has the reading's number, gender and degree. */
function nominativeOf(morphology: Morphology, { lexeme, tag, stem }: Reading): string {
  const noun = lexeme.upos === "NOUN" || lexeme.upos === "PROPN";
  if (noun && (tag.number !== "Plur" || stem.inflection.row.lacks === "Number=Sing")) return lexeme.lemma;
  const stems = [...morphology.stemsOf(lexeme), stem];
  let rareForm: string | undefined;
  for (const own of stems) {
    for (const { rule, rare } of nominativeCells(own.inflection, tag)) {
      if (!rare) return own.formWith(rule);
      rareForm ??= own.formWith(rule);
    }
  }
  return rareForm ?? lexeme.lemma;
}

function spell(morphology: Morphology, word: string, { reading, agrees }: Choice, capitalsTell: boolean): string {
  if (!reading && isGreek(word)) return word;
  const bare = plainSpelling(word.slice(0, lengthWithout(word, reading?.enclitic.length ?? 0)));
  if (reading?.lexeme.upos === "NUM" && reading.lexeme.index < 0) return bare.toUpperCase();
  const indeclinable = reading?.lexeme.isName && reading.tag.case === undefined && !reading.tag.features.Abbr;
  let form = bare;
  if (reading && (agrees || indeclinable)) form = agrees ? nominativeOf(morphology, reading) : reading.lexeme.lemma;
  else if (letterCase(bare) === "upper") {
    // Capitals have V for u, and the lexicon knows which is meant.
    const standard = reading?.stem.formWith(reading.rule) ?? "";
    form = foldSpelling(standard) === foldSpelling(bare) ? standard : bare.toLowerCase();
  }
  // A guess has no spelling of its own to restore, and `Uilfrid` and `VVandali` are not to become `Vilfrid` and `Vvandali`.
  if (reading?.match === "guess" && bare.startsWith("U")) form = `U${form.slice(1)}`;
  form = form.replace(/^[Vv]v/, "Vu");
  const capital = capitalsTell ? letterCase(word) !== "lower" : (reading?.lexeme.isName ?? true);
  return capital || reading?.lexeme.isName ? capitalise(form) : form;
}

/**
 * The dictionary form of a whole name: `Gaio Iulio Caesari` gives `Gaius Iulius Caesar`. The words that agree go into
 * the nominative, and keep their number and gender. Abbreviations and dependent genitives stay as they are.
 */
export function nameLemma(morphology: Morphology, words: readonly string[], prefer?: Preference): NameLemma {
  const capitalsTell = words.some((word) => letterCase(word) === "title" && !word.endsWith("."));
  const { head, choices } = accountOf(morphology, words, capitalsTell, prefer);
  const lexemes: Lexeme[] = [];
  let joined = "";
  for (let at = 0; at < words.length; at++) {
    const spelled = spell(morphology, words[at], choices[at], capitalsTell);
    // A tokenised abbreviation has its stop as a word of its own.
    joined += at === 0 || spelled.startsWith(".") ? spelled : ` ${spelled}`;
    const { reading } = choices[at];
    if (reading) lexemes.push(reading.lexeme);
  }
  const lemma = lexemes.some(({ isName }) => isName) ? joined : capitalise(joined);
  return head ? { lemma, case: head.case, number: head.number, lexemes } : { lemma, lexemes };
}

import type { TextView } from "../features/text-view.js";
import type { Knowledge } from "../features/words/knowledge.js";
import type { Vocabulary } from "../features/words/vocabulary.js";
import type { WordType } from "../features/words/word-type.js";
import type { NameKind } from "../gazetteer/name-entry.js";
import { GREEK_NOMINATIVES_TABLE } from "../latin/greek-nominatives.js";
import type { Lexeme } from "../morphology/lexicon/reading.js";
import { type NameLemma, nameLemma } from "../morphology/names/name-lemma.js";
import { foldSpelling, letterCase, plainSpelling } from "../text/spelling.js";
import { preferenceFor, SHARE_OF_TYPE } from "./lemma-preference.js";
import { undeclinedWords } from "./undeclined.js";

/** Poets prefer a Greek nominative to the Latin one, and an index does not. */
const LATIN_BIAS = 3;
const CAPACITY = 4000;
const ONE_PERSON: readonly NameKind[] = ["man", "woman", "myth"];

/** Gives names their dictionary forms. Of two lexemes that fit a form, that of the entity's type is preferred. */
export class EntityLemmas {
  /** By type, and then by the name as it is written. */
  private readonly known = new Map<string, Map<string, string>>();

  private readonly knowledge: Knowledge;

  constructor(private readonly vocabulary: Vocabulary) {
    this.knowledge = vocabulary.knowledge;
  }

  /** Of the name at the positions from `first` up to `end`. */
  ofName(view: TextView, first: number, end: number, type: string): string {
    if (end === first + 1) return this.ofWord(view.word(first), type);
    return this.lemma(view.spellings(first, end), type);
  }

  ofWord(word: WordType, type: string): string {
    if (word.heading?.type !== type) {
      const { table, spellings } = this.vocabulary;
      const row = spellings.rows[word.index];
      const tabled = row >= 0 ? table.headingAt(row, type) : undefined;
      word.heading = { type, lemma: tabled ?? this.lemma([word.spelling], type) };
    }
    return word.heading.lemma;
  }

  lemma(words: readonly string[], type: string): string {
    const known = this.known.get(type) ?? new Map<string, string>();
    // A lone word is its own key, which has been hashed before.
    const key = words.length === 1 ? words[0] : words.join(" ");
    let lemma = known.get(key);
    if (lemma === undefined) {
      lemma = this.dictionaryForm(words, type);
      if (known.size >= CAPACITY) known.clear();
      this.known.set(type, known.set(key, lemma));
    }
    return lemma;
  }

  /** A byname after `de`, and a father's name before `filius`, stay as they are written. */
  private dictionaryForm(words: readonly string[], type: string): string {
    if (words.length < 3 || (type !== "PRS" && this.knowledge.period !== "later")) return this.declined(words, type);
    const kept = undeclinedWords(words.map((word) => this.vocabulary.word(word)));
    if (!kept.includes(true)) return this.declined(words, type);
    const others = words.filter((_, at) => !kept[at]);
    const declined = this.declined(others, type).split(" ");
    // A stop that was a token of its own has joined its letter.
    const placed = words.flatMap((word, at) =>
      kept[at] ? plainSpelling(word) : word === "." ? [] : declined.splice(0, 1),
    );
    return [...placed, ...declined].join(" ");
  }

  private declined(words: readonly string[], type: string): string {
    const { gazetteer, morphology } = this.knowledge;
    const share = SHARE_OF_TYPE.get(type);
    const prefer = ({ id, index }: Lexeme): number => (share && index >= 0 ? (gazetteer.entry(id)?.[share] ?? 0) : 0);
    const name = nameLemma(morphology, words, preferenceFor(this.vocabulary, type, words.length === 1));
    const { lexemes } = name;
    const lemma = type === "PRS" && words.length === 1 && this.isGreekNominative(name) ? lexemes[0].lemma : name.lemma;
    // A user's type, such as offices, may be made of common words.
    if (letterCase(words[0]) === "lower") return lemma.charAt(0).toLowerCase() + lemma.slice(1);
    // The gazetteer knows some names that the lexicon lacks, or has only as names of another type.
    const extra = share && words.length === 1 ? gazetteer.supplementary(foldSpelling(words[0])) : undefined;
    const fits = share && extra && !extra.kind.startsWith("adjective") && extra[share] > 0.5;
    if (fits && lexemes.every((lexeme) => prefer(lexeme) < 0.5)) return extra.lemma;
    return lexemes.reduce((whole, lexeme) => whole.replace(lexeme.lemma, this.usualHeading(lexeme)), lemma);
  }

  /** `Demeas` and `Eumolpos` look like accusatives plural, but it is Romans who are named so: `Camillos`, `Sullas`. */
  private isGreekNominative({ case: grammaticalCase, number, lexemes: [lexeme] }: NameLemma): boolean {
    if (grammaticalCase !== "Acc" || number !== "Plur" || !/(?:a|[aou]s|er)$/.test(lexeme.lemma)) return false;
    const entry = lexeme.index >= 0 ? this.knowledge.gazetteer.entry(lexeme.id) : undefined;
    return (
      entry !== undefined && ONE_PERSON.includes(entry.kind) && !(entry.praenomen || entry.nomen || entry.cognomen)
    );
  }

  /** The nominative that Perseus prefers: `Corinthus` and `Creta`, but `Delos` and `Circe`. */
  private usualHeading({ lemma, inflection }: Lexeme): string {
    const endings = GREEK_NOMINATIVES_TABLE.find((row) => row.class === inflection);
    if (!endings || !lemma.endsWith(endings.greek)) return lemma;
    const latinised = lemma.slice(0, -endings.greek.length) + endings.latin;
    const count = (form: string): number => this.knowledge.capitals.usage(foldSpelling(form)).capital;
    return LATIN_BIAS * count(latinised) >= count(lemma) ? latinised : lemma;
  }
}

/** For `Vocabulary.prepared`. */
export const entityLemmas = (vocabulary: Vocabulary): EntityLemmas => new EntityLemmas(vocabulary);

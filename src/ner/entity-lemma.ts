import type { TextView } from "../features/text-view.js";
import type { Knowledge } from "../features/words/knowledge.js";
import type { Vocabulary } from "../features/words/vocabulary.js";
import type { WordType } from "../features/words/word-type.js";
import { isNonName } from "../gazetteer/name-entry.js";
import { GREEK_NOMINATIVES_TABLE } from "../latin/greek-nominatives.js";
import type { Lexeme } from "../morphology/lexicon/reading.js";
import type { Preference } from "../morphology/names/name-account.js";
import { nameLemma } from "../morphology/names/name-lemma.js";
import { foldSpelling, letterCase, plainSpelling } from "../text/spelling.js";

import { undeclinedPart } from "./undeclined.js";

const SHARE_OF_TYPE = new Map<string, "prs" | "geo" | "grp">([
  ["PRS", "prs"],
  ["GEO", "geo"],
  ["GRP", "grp"],
]);
/** Poets prefer a Greek nominative to the Latin one, and an index does not. */
const LATIN_BIAS = 3;
const UNLIKELY_GENDER = new Map([
  ["GEO", "Masc"],
  ["PRS", "Neut"],
]);
const CAPACITY = 4000;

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
    const kept =
      type === "PRS" || this.knowledge.period === "later" ? undeclinedPart(words, this.vocabulary) : undefined;
    if (!kept) return this.declined(words, type);
    const [before, after] = [words.slice(0, kept.first), words.slice(kept.end)];
    const rest = this.declined([...before, ...after], type).split(" ");
    const written = words.slice(kept.first, kept.end).map(plainSpelling);
    // A stop that was a token of its own has joined its letter.
    const at = before.filter((word) => word !== ".").length;
    return [...rest.slice(0, at), ...written, ...rest.slice(at)].join(" ");
  }

  /** How much likelier a reading is in a name of this type, in powers of ten. */
  private preference(type: string, alone: boolean): Preference {
    const { gazetteer, period } = this.knowledge;
    const share = SHARE_OF_TYPE.get(type);
    return (lexeme, tag) => {
      const entry = share && lexeme.index >= 0 ? gazetteer.entry(lexeme.id) : undefined;
      // Later texts write -e for -ae far more often than they address anyone: Sancte Marie.
      if (period === "later" && tag.case === "Voc") return -2;
      // Few of the unknown places of later Latin are masculine, and no person is neuter.
      if (period === "later" && lexeme.index < 0) return tag.gender === UNLIKELY_GENDER.get(type) ? -1 : 0;
      if (!share || !entry) return 0;
      if (isNonName(entry.kind)) return -1;
      // `Sabinensis` of a see is a genitive singular, and `Parcae` as a group a plural.
      const plural =
        tag.number !== "Plur" ? 0 : type === "GRP" ? (lexeme.upos === "ADJ" ? 0 : 2) : lexeme.upos === "ADJ" ? -1.5 : 0;
      const fit = entry[share] + plural + (!alone && entry.nomen ? 0.5 : 0);
      if (period === "classical") return fit;
      // The lexicon's counts are of classical texts, so in later Latin those of the gazetteer take their place.
      const commoner = Math.log10((entry.frequency + 0.1) / (lexeme.frequency || 1));
      return fit + entry[share] + (alone ? commoner : commoner / 2);
    };
  }

  private declined(words: readonly string[], type: string): string {
    const { gazetteer, morphology } = this.knowledge;
    const share = SHARE_OF_TYPE.get(type);
    const prefer = ({ id, index }: Lexeme): number => (share && index >= 0 ? (gazetteer.entry(id)?.[share] ?? 0) : 0);
    const { lemma, lexemes } = nameLemma(morphology, words, this.preference(type, words.length === 1));
    // A user's type, such as offices, may be made of common words.
    if (letterCase(words[0]) === "lower") return lemma.charAt(0).toLowerCase() + lemma.slice(1);
    // The gazetteer knows some names that the lexicon lacks, or has only as names of another type.
    const extra = share && words.length === 1 ? gazetteer.supplementary(foldSpelling(words[0])) : undefined;
    const fits = share && extra && !extra.kind.startsWith("adjective") && extra[share] > 0.5;
    if (fits && lexemes.every((lexeme) => prefer(lexeme) < 0.5)) return extra.lemma;
    return lexemes.reduce((name, lexeme) => name.replace(lexeme.lemma, this.usualHeading(lexeme)), lemma);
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

import { LatinNerError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { letterCase, plainSpelling } from "../text/spelling.js";
import { type Analysis, analysesOf, standardForm } from "./analysis/analysis.js";
import { exactReadings } from "./analysis/exact.js";
import { type GeneratedForm, type GenerateOptions, paradigmOf, wantedFeatures } from "./analysis/generation.js";
import { Guesser } from "./analysis/guesser.js";
import { CAPITAL_FACTOR } from "./analysis/likelihood.js";
import { numeralReading } from "./analysis/roman-numerals.js";
import { SLIP_COST, VARIANT_LIMIT, VariantCostIndex } from "./analysis/variant-costs.js";
import { variantReadings } from "./analysis/variants.js";
import { EndingIndex } from "./lexicon/ending-index.js";
import { Inflection, type InflectionRow } from "./lexicon/inflection.js";
import { type Enclitic, encliticsOf, inScope, type Lexicon, type Scope } from "./lexicon/lexicon.js";
import { unpackLexicon } from "./lexicon/lexicon-file.js";
import { Orthography } from "./lexicon/orthography.js";
import { isCapitalised, type Lexeme, type Reading, readingsWhere, type Stem, sortReadings } from "./lexicon/reading.js";
import { packStems, StemIndex } from "./lexicon/stem-index.js";
import { idOf, type StemRow, type Tables } from "./lexicon/tables.js";
import type { LaterNames } from "./names/later-names-file.js";
import { checkStems } from "./parsers/check-tables.js";

export type { Lexeme, Match, Reading } from "./lexicon/reading.js";
export type { Tag } from "./lexicon/tag.js";

export interface AnalyseOptions {
  /** The general lexicon, the names, or both, which is the default. */
  lexicon?: Scope;
  /** Tries other spellings of a form that has no exact reading. */
  variants?: boolean;
  /** Guesses from the ending of a form that is still unknown. */
  guess?: boolean;
}

const ANY_READING: AnalyseOptions = { variants: true, guess: true };
const SCOPES: readonly Scope[] = ["general", "names", "both"];
/** Up to this distance, a variant is a better account of a capitalised word than an unknown name is. */
const NEAR_VARIANT = 0.35;
/** Frequencies in the lexicon: up to the first a word is rare, and above the second it is common. */
const [RARE_WORD, COMMON_WORD] = [3, 20];
/** A longer misspelling is seldom by chance a form of another word, and the search is slow. */
const LONGEST_COINCIDENCE = 7;
/** The longest abbreviation that is known without its stop. */
const LONGEST_ABBREVIATION = 5;
/** About as many unknown names as a long work has. */
const RECENT_NAMES = 1000;

const E_FOR_AE = /(?<!a|qu)e$/;
/** About this share of the endings in -ae in later texts are written -e. */
const E_FOR_AE_SHARE = 0.25;
const withAe = (word: string): string => `${word.slice(0, -1)}ae`;

function lessLikely(readings: Reading[]): Reading[] {
  for (const reading of readings) reading.weight *= E_FOR_AE_SHARE;
  return readings;
}

/** A Latin analyser and generator over one lexicon. It never changes, so it can be shared. */
export class Morphology {
  private readonly recentNames = new Map<string, readonly Reading[]>();

  private readonly inflections = new Map<string, Inflection>();

  /** `added` holds the lexemes of the layers over the first. */
  private constructor(
    private readonly lexicon: Lexicon,
    private readonly guesser: Guesser,
    private readonly added: readonly Lexeme[],
    /** Set in a morphology for later Latin. */
    private readonly laterGuesser?: Guesser,
  ) {}

  /** Opens the bundled lexicon or a compiled parser. `file` names it in errors. */
  static fromBytes(bytes: Uint8Array, file?: string): Morphology {
    const packed = unpackLexicon(bytes, file);
    const orthography = new Orthography(packed.orthography);
    const endings = new EndingIndex(packed.endings);
    const layers = [new StemIndex(packed.stems, endings)];
    const enclitics = encliticsOf(endings, orthography);
    const lexicon = { orthography, endings, layers, enclitics, variantCosts: new VariantCostIndex() };
    return new Morphology(lexicon, new Guesser(packed.guesser, endings), []);
  }

  /**
   * Every reading of a form, the likeliest first. A form with no exact reading gets variants or guesses, unless the
   * options turn them off.
   */
  analyse(form: string, { lexicon = "both", variants = true, guess = true }: AnalyseOptions = {}): Analysis[] {
    if (typeof form !== "string") throw badArgument("the form is not a string", "Give one word.");
    if (!SCOPES.includes(lexicon)) throw badArgument(`there is no lexicon "${lexicon}"`, "Use general, names or both.");
    let readings = this.readings(form, { lexicon });
    // A word of the other lexicon is known, and is no misspelling of a word in this one.
    if (readings.length === 0 && (variants || guess) && (lexicon === "both" || this.readings(form).length === 0)) {
      readings = this.readings(form, { lexicon, variants, guess });
    }
    if (variants && readings[0]?.match === "exact") readings.push(...this.likelierVariants(form, readings[0], lexicon));
    return analysesOf(form, readings, this.lexicon.orthography);
  }

  /** @internal How a stem that the lexicon lacks would inflect. Each paradigm is worked out once. */
  inflectionOf(row: InflectionRow): Inflection {
    const key = JSON.stringify(row);
    const inflection = this.inflections.get(key) ?? new Inflection(row, this.lexicon.endings);
    this.inflections.set(key, inflection);
    return inflection;
  }

  /** A scribe's `celum` is more often the sky than a chisel, so a rare word must not hide a common one's variant. */
  private likelierVariants(form: string, exact: Reading, scope: Scope): Reading[] {
    if (
      form.length > LONGEST_COINCIDENCE ||
      exact.lexeme.frequency > RARE_WORD ||
      exact.lexeme.index < 0 ||
      exact.lexeme.isName
    )
      return [];
    const found = variantReadings(this.lexicon, this.orthography.letterKey(form), { scope, limit: NEAR_VARIANT });
    const likelier = ({ lexeme, weight }: Reading): boolean =>
      !lexeme.isName && weight > exact.weight && lexeme.frequency > COMMON_WORD;
    return sortReadings(found.filter((reading) => reading.distance > 0 && likelier(reading)));
  }

  /**
   * The paradigm of a lemma, or its forms with the given features. Homonyms come one after another; a lexeme's URN
   * or identifier picks one.
   */
  generate(lemma: string, options: GenerateOptions = {}): GeneratedForm[] {
    if (typeof lemma !== "string") throw badArgument("the lemma is not a string", "Give one word.");
    const wanted = wantedFeatures(options.feats);
    return this.lexemesNamed(lemma).flatMap((lexeme) => paradigmOf(this.stemsOf(lexeme), wanted, options.rare));
  }

  /**
   * @internal The readings of a form, the likeliest first, and exact only by default. Capitals change their order, not
   * which there are. With `guess`, a capitalised form that has no reading as a name is also guessed as one.
   */
  readings(form: string, { lexicon: scope = "both", variants, guess }: AnalyseOptions = {}): Reading[] {
    const key = form.length > LIMITS.tokenLength ? "" : this.lexicon.orthography.letterKey(form);
    if (key === "") return [];
    const capital =
      isCapitalised(form) || (form.charCodeAt(0) !== key.charCodeAt(0) && /^(?:title|upper)$/.test(letterCase(form)));
    let found = this.exact(form, key, capital);
    if (scope !== "both") found = readingsWhere(found, ({ lexeme }) => inScope(lexeme, scope));
    if (found.length === 0 && variants) {
      // A short word has too many neighbours to be allowed the whole distance.
      found = variantReadings(this.lexicon, key, { scope, limit: Math.min(VARIANT_LIMIT, key.length / 5) });
    }
    for (let at = 0; at < found.length; at++) {
      if (found[at].lexeme.isName) found[at].weight *= capital ? CAPITAL_FACTOR : 1 / CAPITAL_FACTOR;
    }
    sortReadings(found);
    return guess ? this.withGuesses(found, form, key, scope === "names" || (scope === "both" && capital)) : found;
  }

  private withGuesses(found: Reading[], form: string, key: string, asName: boolean): Reading[] {
    const near = (reading: Reading): boolean => reading.distance <= NEAR_VARIANT;
    if (asName ? found.some((reading) => reading.lexeme.isName && near(reading)) : found.length > 0) return found;
    const guesses = this.guesses(plainSpelling(form), key, asName);
    return found.length > 0 && near(found[0]) ? found.concat(guesses) : guesses.concat(found);
  }

  private guesses(written: string, key: string, asName: boolean): Reading[] {
    const { lexicon, guesser, laterGuesser } = this;
    if (!laterGuesser || !asName) return guesser.readings(lexicon, written, key, asName);
    // A name in -e is far likelier a feminine than a vocative.
    const [spelled, read] = E_FOR_AE.test(key) && !/on?e$/.test(key) ? [withAe(written), withAe(key)] : [written, key];
    return laterGuesser.readings(lexicon, spelled, read, true);
  }

  private exact(form: string, key: string, capital: boolean): Reading[] {
    let found = exactReadings(this.lexicon, key);
    if (this.laterGuesser && E_FOR_AE.test(key))
      found = found.concat(lessLikely(exactReadings(this.lexicon, withAe(key))));
    // Tokenisers differ on whether the stop belongs to an abbreviation.
    if (found.length === 0 && key.length > 1 && key.endsWith("."))
      found = exactReadings(this.lexicon, key.slice(0, -1));
    else if (capital && key.length <= LONGEST_ABBREVIATION && (found.length === 0 || !/[aeiouy]/.test(key))) {
      found = found.concat(exactReadings(this.lexicon, `${key}.`));
    }
    const numeral = numeralReading(form, key, found.length === 0, this.lexicon.endings);
    if (numeral) found.push(numeral);
    return found;
  }

  /** @internal The valid forms that are nearest to a word, by Latin spelling and up to two slips of the pen. */
  nearestForms(form: string, count: number): string[] {
    const key = this.lexicon.orthography.letterKey(form);
    const search = (slips: number): Reading[] =>
      variantReadings(this.lexicon, key, { scope: "both", limit: slips * SLIP_COST, slips: true });
    const near = search(1);
    const found = near.length > 0 || key.length < 5 ? near : search(2);
    const fits = ({ lexeme }: Reading): number => Number(lexeme.isName === isCapitalised(form));
    found.sort((a, b) => b.weight * CAPITAL_FACTOR ** fits(b) - a.weight * CAPITAL_FACTOR ** fits(a));
    return [...new Set(found.map(standardForm))].slice(0, count);
  }

  /**
   * @internal The readings of a word that may be a name, with variants and guesses. Those are slow to find, and are
   * wanted once for the word's features and again for its lemma, so the latest are kept. They must not be changed.
   */
  nameReadings(word: string): readonly Reading[] {
    const known = this.recentNames.get(word);
    if (known) return known;
    // Many names end like an enclitic (Alorcum, Dione), so only -que is cut from one that the lexicon lacks.
    const readings = readingsWhere(
      this.readings(word, ANY_READING),
      ({ match, enclitic }) => match === "exact" || enclitic === "" || enclitic === "que",
    );
    if (this.recentNames.size >= RECENT_NAMES) this.recentNames.clear();
    this.recentNames.set(word, readings);
    return readings;
  }

  /** @internal */
  get enclitics(): readonly Enclitic[] {
    return this.lexicon.enclitics;
  }

  /** @internal */
  get orthography(): Orthography {
    return this.lexicon.orthography;
  }

  /** @internal */
  get endings(): EndingIndex {
    return this.lexicon.endings;
  }

  /** @internal */
  get lexemeCount(): number {
    return this.lexicon.layers[0].lexemeCount + this.added.length;
  }

  /** @internal */
  lexeme(index: number): Lexeme {
    const [base] = this.lexicon.layers;
    return index < base.lexemeCount ? base.lexeme(index) : this.added[index - base.lexemeCount];
  }

  /** @internal By identifier or URN. */
  lexemeById(id: string): Lexeme | undefined {
    for (const layer of this.lexicon.layers) {
      const index = layer.indexOfId(idOf("lexemes", id));
      if (index !== undefined) return layer.lexeme(index);
    }
    return undefined;
  }

  /** @internal The lexemes with this lemma, whatever its capitals, u or v, and i or j. The commonest is first. */
  lexemesByLemma(lemma: string): Lexeme[] {
    const found = this.lexicon.layers.flatMap((layer) => layer.indexesOf(lemma).map((index) => layer.lexeme(index)));
    return [...new Set(found)].sort((a, b) => b.frequency - a.frequency);
  }

  /** @internal The lexemes that a user means by a lemma, an identifier or a URN. Throws UNKNOWN_LEMMA for none. */
  lexemesNamed(name: string): Lexeme[] {
    const all = this.lexemesByLemma(name);
    const sameCase = all.filter((lexeme) => lexeme.isName === isCapitalised(name));
    if (all.length > 0) return sameCase.length > 0 ? sameCase : all;
    const lexeme = this.lexemeById(name);
    if (lexeme) return [lexeme];
    const [reading] = this.readings(name, { variants: true });
    const remedy =
      reading && reading.lexeme.index >= 0
        ? `Give the dictionary form, perhaps ${reading.lexeme.lemma}.`
        : "Check its spelling, or add it to a parser with `latin-ner morph build`.";
    throw new LatinNerError("UNKNOWN_LEMMA", `the lexicon has no lemma "${name.slice(0, 60)}"`, remedy);
  }

  /** @internal Empty for a guessed lexeme. */
  stemsOf(lexeme: Lexeme): Stem[] {
    return this.lexicon.layers.flatMap((layer, depth) => {
      const own = depth === 0 && lexeme.index >= 0 && lexeme.index < layer.lexemeCount;
      if (own && layer.lexeme(lexeme.index) === lexeme) return layer.stemsOf(lexeme.index);
      // The bundled lexicon would search all its records for the identifier of a name that lies over it.
      const absent = lexeme.index < 0 || (depth === 0 && lexeme.index >= layer.lexemeCount);
      const index = absent ? undefined : layer.indexOfId(lexeme.id);
      return index === undefined ? [] : layer.stemsOf(index);
    });
  }

  /** @internal A lexeme's rows in the table of stems. */
  stemRows(lexeme: Lexeme): StemRow[] {
    const { id, lemma, frequency } = lexeme;
    return this.stemsOf(lexeme).map((stem) => ({
      lexeme: id,
      lemma,
      frequency,
      stem: stem.spelling,
      ...stem.inflection.row,
      id: stem.id,
    }));
  }

  /** @internal The three tables from which this lexicon can be compiled again. */
  tables(): Tables {
    const stems = Array.from({ length: this.lexemeCount }, (_, index) => this.stemRows(this.lexeme(index))).flat();
    return { orthography: this.orthography.rows.map((row) => ({ ...row })), stems, endings: this.endings.rows() };
  }

  /** @internal This lexicon for later Latin: it has these names too, guesses by them, and reads a final e as ae. */
  forLaterLatin({ stems, guesser }: LaterNames): Morphology {
    const { endings, layers } = this.lexicon;
    const layer = new StemIndex(stems, endings, (lexeme) =>
      Object.assign(lexeme, { index: this.lexemeCount + lexeme.index }),
    );
    return new Morphology(
      { ...this.lexicon, layers: [...layers, layer] },
      this.guesser,
      this.added,
      new Guesser(guesser, endings),
    );
  }

  /** @internal This lexicon with more stems laid over it, in time that depends only on their number. */
  withStems(rows: readonly StemRow[]): Morphology {
    if (rows.length === 0) return this;
    const { orthography, endings, layers } = this.lexicon;
    const packed = packStems(checkStems(rows, orthography, endings.classes.keys()), orthography);
    const added = [...this.added];
    const layer = new StemIndex(packed, endings, (lexeme) => {
      const known = this.lexemeById(lexeme.id);
      if (!known) added.push({ ...lexeme, index: layers[0].lexemeCount + added.length });
      return known ?? added[added.length - 1];
    });
    for (let index = 0; index < layer.lexemeCount; index++) layer.lexeme(index);
    return new Morphology({ ...this.lexicon, layers: [...layers, layer] }, this.guesser, added);
  }
}

function badArgument(problem: string, remedy: string): LatinNerError {
  return new LatinNerError("BAD_ARGUMENT", problem, remedy);
}

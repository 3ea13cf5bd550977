import { capitalise, letterCase } from "../../text/spelling.js";
import { tagShare } from "../analysis/likelihood.js";
import type { Lexeme, Reading } from "../lexicon/reading.js";
import { type Case, type Gender, type Tag, tagOf } from "../lexicon/tag.js";
import type { Morphology } from "../morphology.js";

/** Scores a reading of a word for the caller: each point makes it ten times likelier, and 0 leaves it as it is. */
export type Preference = (lexeme: Lexeme, tag: Tag, word: string) => number;

/** How much likelihood a word loses by each way of being part of a name. One that agrees in full loses none. */
const FIT = {
  /** A noun beside one of another gender: Sequana flumen, Cornelius Sulla. */
  otherGender: 0.01,
  /** A genitive that depends on the head: Forum Iuli. */
  genitive: 0.02,
  /** A word that is left as it is, for want of any reading that fits. */
  unexplained: 0.0002,
  /** A common word for one that has a capital, or a guess for one that has a reading as a common word. */
  commonWord: 0.1,
  loneCommonWord: 0.01,
  guess: 0.02,
  /** Standing alone, an adjective is usually a people or one of its men: Romani, Poenus. */
  loneMasculine: 3,
  lonePeople: 2,
} as const;
/** Beyond this distance an unknown name is more likely another name than a misspelling of a known one. */
const NEAREST_VARIANT = 0.3;
const NOMINALS = new Set(["PROPN", "NOUN", "ADJ", "DET", "NUM"]);
const GENDERS: readonly Gender[] = ["Masc", "Fem", "Neut"];

/** The word is known to be in a name, so names, common words and guesses are each weighed among themselves. */
const [GUESS, NAME, WORD] = [0, 1, 2];

interface Option {
  reading: Reading;
  likelihood: number;
  /** With the share of its case. */
  rank: number;
}

/** The part that one word plays in a name. */
export interface Choice {
  reading: Reading | undefined;
  agrees: boolean;
  likelihood: number;
}

/** How a whole name is read: a choice for each word, and the tag in which they agree, if any declines. */
export interface Account {
  head: Tag | undefined;
  choices: Choice[];
  score: number;
}

/** How a word stands in its name. */
interface Setting {
  alone: boolean;
  lower: boolean;
  /** It is in small letters where capitals tell. */
  common: boolean;
  /** It has readings both as a name and as a common word. */
  mixed: boolean;
  /** The lexicon declines it. */
  declinable: boolean;
}

const isNominal = ({ lexeme, tag }: Reading): boolean => NOMINALS.has(lexeme.upos) || tag.verbForm === "Part";

const caseShares = new Map<Case, number>();

/** How common a tag's case is beside the nominative. It counts once for a name, however many words agree in it. */
function caseShare(tag: Tag): number {
  if (tag.case === undefined) return 1;
  let share = caseShares.get(tag.case);
  if (share === undefined) {
    share = tagShare(tagOf(`Case=${tag.case}`)) / tagShare(tagOf("Case=Nom"));
    caseShares.set(tag.case, share);
  }
  return share;
}

const kindOf = ({ lexeme, match }: Reading): number => (match === "guess" ? GUESS : lexeme.isName ? NAME : WORD);

/** Beside other words, agreement says more than frequency does. */
const weightOf = ({ weight, lexeme }: Reading, alone: boolean): number =>
  alone ? weight : weight / Math.sqrt(lexeme.frequency || 1);

function fitted(own: number, reading: Reading, { alone, lower, common, mixed, declinable }: Setting): number {
  const { lexeme, tag } = reading;
  const kind = kindOf(reading);
  let likelihood = own;
  if (kind === GUESS && declinable) likelihood *= FIT.guess;
  if (kind === WORD && mixed && !common) likelihood *= alone ? FIT.loneCommonWord : FIT.commonWord;
  if (kind === NAME && mixed && common) likelihood *= FIT.commonWord;
  if (alone && lexeme.upos === "ADJ" && tag.gender === "Masc") {
    likelihood *= FIT.loneMasculine * (tag.number === "Plur" ? FIT.lonePeople : 1);
  }
  // Nobody is named by a finite verb, but `ad` and `et` may stand inside a name.
  if (!isNominal(reading) && (alone || !lower || tag.feats !== "")) likelihood *= FIT.unexplained;
  return likelihood;
}

/** Keeps the likeliest first, and of equals the earliest. */
function insert(options: Option[], option: Option): void {
  let at = options.push(option) - 1;
  for (; at > 0 && options[at - 1].rank < option.rank; at--) options[at] = options[at - 1];
  options[at] = option;
}

/** A word's readings, each with its likelihood in a name. */
function optionsOf(
  word: string,
  all: readonly Reading[],
  lower: boolean,
  common: boolean,
  alone: boolean,
  prefer?: Preference,
): Option[] {
  const readings: Reading[] = [];
  const totals = new Float64Array(3);
  let declinable = false;
  for (let at = 0; at < all.length; at++) {
    const reading = all[at];
    if (reading.distance > NEAREST_VARIANT && !(common && !reading.lexeme.isName)) continue;
    readings.push(reading);
    totals[kindOf(reading)] += weightOf(reading, alone);
    declinable ||= reading.match !== "guess" && isNominal(reading);
  }
  const setting = { alone, lower, common, declinable, mixed: totals[NAME] > 0 && totals[WORD] > 0 };
  const options: Option[] = [];
  for (let at = 0; at < readings.length; at++) {
    const reading = readings[at];
    const share = caseShare(reading.tag);
    const own = fitted(weightOf(reading, alone) / totals[kindOf(reading)] / share, reading, setting);
    const likelihood = own * 10 ** (prefer?.(reading.lexeme, reading.tag, word) ?? 0);
    insert(options, { reading, likelihood, rank: likelihood * share });
  }
  return options;
}

/** The likeliest part for a word in a name whose head has this case, number and gender. */
function choose(options: readonly Option[], head: Tag, gender: Gender): Choice {
  const first = options.length > 0 ? options[0] : undefined;
  const best: Choice = {
    reading: first?.reading,
    agrees: false,
    likelihood: FIT.unexplained * (first?.likelihood ?? 1),
  };
  for (let at = 0; at < options.length; at++) {
    const { reading, likelihood: own } = options[at];
    const { tag, lexeme } = reading;
    // Adjectives have no locative, and go with one in the ablative or the case that looks like it.
    const sameCase = tag.case === head.case || (head.case === "Loc" && tag.case === "Abl");
    const noun = lexeme.upos === "NOUN" || lexeme.upos === "PROPN";
    const genderFit = tag.gender === undefined || tag.gender === gender ? 1 : noun ? FIT.otherGender : 0;
    const agreeing = sameCase && tag.number === head.number ? genderFit : 0;
    const staying = tag.case === undefined ? 1 : tag.case === "Gen" && noun ? FIT.genitive : 0;
    const likelihood = own * Math.max(agreeing, staying);
    if (!(likelihood > best.likelihood)) continue;
    best.reading = reading;
    best.agrees = agreeing > staying;
    best.likelihood = likelihood;
  }
  return best;
}

/** A name with no head is as likely as its words are to be indeclinable. */
function headless(words: readonly Option[][]): Account {
  const choices: Choice[] = [];
  let score = 0;
  for (let at = 0; at < words.length; at++) {
    const options = words[at];
    const indeclinable = options.find(({ reading }) => reading.tag.case === undefined);
    choices.push({ reading: options.at(0)?.reading, agrees: false, likelihood: FIT.unexplained });
    score += Math.log(indeclinable?.likelihood ?? (options.length > 0 ? 0 : FIT.unexplained));
  }
  return { head: undefined, choices, score };
}

/** The account with this head if it is likelier than `best`, and otherwise `best`. */
function likelier(best: Account, words: readonly Option[][], head: Tag, gender: Gender): Account {
  const choices: Choice[] = [];
  let score = Math.log(caseShare(head));
  let agreed = false;
  for (let at = 0; at < words.length; at++) {
    const choice = choose(words[at], head, gender);
    choices.push(choice);
    score += Math.log(choice.likelihood);
    agreed ||= choice.agrees;
  }
  return agreed && score > best.score ? { head, choices, score } : best;
}

/** Tries each word's readings as the head. */
function bestAccount(words: readonly Option[][]): Account {
  let best = headless(words);
  // A head counts only by its case, number and gender, which many readings share.
  const tried: Tag[][] = [[], [], []];
  for (let word = 0; word < words.length; word++) {
    for (let nth = 0; nth < words[word].length; nth++) {
      const head = words[word][nth].reading.tag;
      for (let gender = 0; head.case !== undefined && gender < GENDERS.length; gender++) {
        if (head.gender !== undefined && head.gender !== GENDERS[gender]) continue;
        if (tried[gender].some((old) => old.case === head.case && old.number === head.number)) continue;
        tried[gender].push(head);
        best = likelier(best, words, head, GENDERS[gender]);
      }
    }
  }
  return best;
}

/** The likeliest way to read the words of a name together. `capitalsTell` is false for text all in one letter case. */
export function accountOf(
  morphology: Morphology,
  words: readonly string[],
  capitalsTell: boolean,
  prefer?: Preference,
): Account {
  const options: Option[][] = [];
  for (let at = 0; at < words.length; at++) {
    const lower = letterCase(words[at]) === "lower";
    const readings = morphology.nameReadings(lower && !capitalsTell ? capitalise(words[at]) : words[at]);
    options.push(optionsOf(words[at], readings, lower, capitalsTell && lower, words.length === 1, prefer));
  }
  return bestAccount(options);
}

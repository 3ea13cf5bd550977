import { PRAENOMINA } from "../../text/abbreviations.js";
import { romanNumeral } from "../../text/numerals.js";
import { INSIDE } from "../../text/openings.js";
import { hasScribalSigns } from "../../text/scribal-signs.js";
import { capitalise, plainSpelling } from "../../text/spelling.js";
import type { TextView } from "../text-view.js";
import { agreement } from "../words/grammar.js";
import { CAPITALISED, hasAll, LOWER, UPPER, USUALLY_NAME, WORD } from "../words/traits.js";
import type { Vocabulary } from "../words/vocabulary.js";
import type { WordType } from "../words/word-type.js";

/** A word is capitalised if this share of its uses is: by itself, and beside a name that it fits. */
const LEAST_SHARE = { alone: 0.5, inName: 0.005 };

/** Both ways to write a word, and the chance that an editor would use the capital. */
interface Choice {
  small: WordType;
  capital: WordType;
  share: number;
}

/** Whether names lack their capitals, or everything has them. `telling` has every word with a capital, or usually so. */
export function lacksUsefulCapitals({ traits, openings }: TextView, telling: readonly number[]): boolean {
  let large = 0;
  let smallNames = 0;
  let largeNames = 0;
  let anyWord = 0;
  for (let nth = 0; nth < telling.length; nth++) {
    const at = telling[nth];
    const own = traits[at];
    if (!(own & WORD)) continue;
    anyWord |= own;
    if (!(own & LOWER) && (own & UPPER || openings[at] === INSIDE)) large++;
    if (!(own & USUALLY_NAME)) continue;
    if (own & LOWER) smallNames++;
    else if (openings[at] === INSIDE) largeNames++;
  }
  const noCapitals = !(anyWord & CAPITALISED);
  const onlyCapitals = hasAll(anyWord, UPPER) && !traits.some((own) => hasAll(own, WORD | LOWER));
  return noCapitals || onlyCapitals || (smallNames > largeNames && smallNames > large / 2);
}

function choiceFor(word: WordType, vocabulary: Vocabulary): Choice {
  const spelling = plainSpelling(word.spelling).toLowerCase();
  const small = vocabulary.word(spelling);
  const { usage, common } = small;
  // A scribe's signs stand for letters that can only be guessed, so that no lexicon knows the word proves nothing.
  const suspended = hasScribalSigns(word.spelling);
  if (common && usage.capital === 0 && usage.lower > 0) return { small, capital: small, share: 0 };
  const capital = vocabulary.word(capitalise(spelling));
  if (!capital.name && romanNumeral(spelling.toUpperCase()) !== undefined) return { small, capital, share: 0 };
  if (suspended && !capital.name) return { small, capital, share: 0 };
  // A word that nothing knows is more often a name than not, unless it is a common word in another spelling.
  const misspelt =
    !common && !capital.name && vocabulary.knowledge.morphology.readings(spelling, { variants: true }).length > 0;
  return { small, capital, share: misspelt && usage.capital === 0 ? 0 : capital.nameShare };
}

/** The praenomen that a word may abbreviate. Inscriptions leave out the stop. */
function asPraenomen({ folded, kind, common }: WordType, vocabulary: Vocabulary): WordType | undefined {
  const letters = folded.replace(/\.$/, "");
  if (!PRAENOMINA.has(letters) || (kind !== "abbreviation" && (common || letters === "a"))) return undefined;
  return vocabulary.word(`${capitalise(letters)}.`);
}

function continuesName(before: WordType, word: WordType): boolean {
  const { role } = before;
  if (role === "initial") return true;
  const fits = !word.enclitic && agreement(before.grammar, word.grammar) === "agree";
  return fits && (role === "praenomen" || role === "nomen") && Boolean(word.name?.nomen || word.name?.cognomen);
}

/** Chooses the letter case of words. It is asked from left to right, and reads its earlier choices in the view. */
export class CapitalRestorer {
  private readonly choices = new Map<WordType, Choice>();

  constructor(private readonly view: TextView) {}

  restored(at: number): WordType {
    const { view } = this;
    const word = view.word(at);
    const after = view.word(at + 1);
    const { small, capital, share } = this.choose(word);
    const next = after.kind === "word" ? this.choose(after) : undefined;
    const nameFollows = next !== undefined && next.share >= LEAST_SHARE.alone;
    const praenomen = asPraenomen(word, view.vocabulary);
    if (praenomen) return nameFollows ? praenomen : small;
    if (word.kind !== "word") return small;
    const opensName = nameFollows && capital.role === "praenomen" && continuesName(capital, next.capital);
    const inName = opensName || continuesName(view.word(at - 1), capital);
    return share >= LEAST_SHARE[inName ? "inName" : "alone"] ? capital : small;
  }

  private choose(word: WordType): Choice {
    const choice = this.choices.get(word) ?? choiceFor(word, this.view.vocabulary);
    this.choices.set(word, choice);
    return choice;
  }
}

import { FORMULAE } from "../../text/abbreviations.js";
import { INSIDE } from "../../text/openings.js";
import { positionsWith, TextView } from "../text-view.js";
import { CAPITALISED, GREEK, hasAll, LOWER, PRAENOMEN, RESTORED, UPPER, USUALLY_NAME, WORD } from "../words/traits.js";
import type { WordType } from "../words/word-type.js";
import type { CapitalMode } from "./modes.js";
import { commonOpeners } from "./openers.js";
import { CapitalRestorer, lacksUsefulCapitals } from "./restore.js";

/** The letters of formulae such as `S. D.`, which are no praenomina, by position. */
function formulaLetters(view: TextView, praenomina: readonly number[]): Map<number, string> {
  const found = new Map<number, string>();
  praenomina.forEach((at) => {
    if (found.has(at)) return;
    const formula = FORMULAE.find((letters) => letters.every((letter, nth) => view.form(at + nth).folded === letter));
    for (const [nth, letter] of formula?.entries() ?? []) found.set(at + nth, letter);
  });
  return found;
}

/**
 * A view with only the capitals that mark names, as an editor of Perseus would have written them. If the document has
 * no useful capitals every word is decided afresh. Otherwise only openings are, and words in capitals throughout.
 * It takes over the columns of `written`.
 */
export function decideCapitals(written: TextView, mode: CapitalMode): TextView {
  const { document, vocabulary, sequences, indices, traits, openings, variety } = written;
  const put = (at: number, word: WordType): void => {
    indices[at] = word.index;
    traits[at] = word.traits;
  };
  const telling = positionsWith(traits, CAPITALISED | PRAENOMEN | USUALLY_NAME);
  const tellingWith = (wanted: number): number[] => telling.filter((at) => hasAll(traits[at], wanted));

  const formulae = formulaLetters(written, tellingWith(PRAENOMEN));
  for (const [at, letter] of formulae) put(at, vocabulary.word(letter));
  const everything = mode === "restore" || (mode === "auto" && lacksUsefulCapitals(written, telling));
  const restorer = new CapitalRestorer(written);
  (everything ? positionsWith(traits, LOWER | CAPITALISED) : tellingWith(UPPER | WORD)).forEach((at) => {
    if (traits[at] & GREEK) return;
    if (!formulae.has(at)) put(at, restorer.restored(at));
    // A restored capital stands for a name wherever it is.
    openings[at] = INSIDE;
    traits[at] |= RESTORED;
  });
  if (!everything) {
    commonOpeners(written, tellingWith(CAPITALISED)).forEach((at) => {
      put(at, vocabulary.lowered(written.word(at)));
    });
  }
  return new TextView(document, vocabulary, sequences, written, variety);
}

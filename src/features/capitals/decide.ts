import { FORMULAE } from "../../text/abbreviations.js";
import { INSIDE } from "../../text/openings.js";
import { positionsAmong, positionsWith, TextView } from "../text-view.js";
import { CAPITALISED, GREEK, LOWER, PRAENOMEN, RESTORED, UPPER, USUALLY_NAME, WORD } from "../words/traits.js";
import type { WordType } from "../words/word-type.js";
import type { CapitalMode } from "./modes.js";
import { commonOpeners } from "./openers.js";
import { CapitalRestorer, lacksUsefulCapitals } from "./restore.js";

function spells(view: TextView, at: number, letters: readonly string[]): boolean {
  for (let nth = 0; nth < letters.length; nth++) if (view.form(at + nth).folded !== letters[nth]) return false;
  return true;
}

/** The letters of formulae such as `S. D.`, which are no praenomina, by position. */
function formulaLetters(view: TextView, praenomina: readonly number[]): Map<number, string> {
  const found = new Map<number, string>();
  for (const at of praenomina) {
    const formula = found.has(at) ? undefined : FORMULAE.find((letters) => spells(view, at, letters));
    for (let nth = 0; formula && nth < formula.length; nth++) found.set(at + nth, formula[nth]);
  }
  return found;
}

function put({ indices, traits }: TextView, at: number, word: WordType): void {
  indices[at] = word.index;
  traits[at] = word.traits;
}

function restoreAll(view: TextView, positions: readonly number[], formulae: ReadonlyMap<number, string>): void {
  const restorer = new CapitalRestorer(view);
  for (const at of positions) {
    if (view.traits[at] & GREEK) continue;
    if (!formulae.has(at)) put(view, at, restorer.restored(at));
    // A restored capital stands for a name wherever it is.
    view.openings[at] = INSIDE;
    view.traits[at] |= RESTORED;
  }
}

function lowerAll(view: TextView, positions: readonly number[]): void {
  for (const at of positions) put(view, at, view.vocabulary.lowered(view.word(at)));
}

/**
 * A view with only the capitals that mark names, as an editor of Perseus would have written them. If the document has
 * no useful capitals every word is decided afresh. Otherwise only openings are, and words in capitals throughout.
 * It takes over the columns of `written`.
 */
export function decideCapitals(written: TextView, mode: CapitalMode): TextView {
  const { document, vocabulary, sequences, traits, variety } = written;
  const telling = positionsWith(traits, CAPITALISED | PRAENOMEN | USUALLY_NAME);
  const formulae = formulaLetters(written, positionsAmong(telling, traits, PRAENOMEN));
  for (const [at, letter] of formulae) put(written, at, vocabulary.word(letter));
  if (mode === "restore" || (mode === "auto" && lacksUsefulCapitals(written, telling))) {
    restoreAll(written, positionsWith(traits, LOWER | CAPITALISED), formulae);
  } else {
    restoreAll(written, positionsAmong(telling, traits, UPPER | WORD), formulae);
    lowerAll(written, commonOpeners(written, positionsAmong(telling, traits, CAPITALISED)));
  }
  return new TextView(document, vocabulary, sequences, written, variety);
}

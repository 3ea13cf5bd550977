import { INSIDE } from "../../text/openings.js";
import { plainSpelling } from "../../text/spelling.js";
import { positionsWith, type TextView } from "../text-view.js";
import { CAPITALISED, WORD } from "../words/traits.js";
import { StemScreen } from "./stem-screen.js";

/** An opening word keeps its capital if at least this share of its uses inside sentences have one. */
const LEAST_SHARE = 0.04;

const screenOpenings = (): string[][] => new Array(26 * 26);
const lemmaTally = (): { uses: Int32Array } => ({ uses: new Int32Array(0) });

/** Takes from each lemma's balance the uses of tabled words with no capital. Gives the positions of untabled ones. */
function subtractTabledUses(view: TextView, balance: Map<string, number>): number[] {
  const { traits, openings, indices, vocabulary } = view;
  const { table, spellings } = vocabulary;
  const { lemmaNumbers } = spellings;
  const tally = vocabulary.prepared(lemmaTally);
  if (tally.uses.length === 0) tally.uses = new Int32Array(table.lemmaCount + 1);
  const { uses } = tally;
  // Only the cells of the balance's lemmas are read, so the others need never be cleared.
  const numbers = [...balance.keys()].map((lemma) => table.numberOfLemma(lemma));
  for (const number of numbers) if (number > 0) uses[number] = 0;
  const untabled: number[] = [];
  for (let at = 0; at < traits.length; at++) {
    if (openings[at] !== INSIDE || (traits[at] & (WORD | CAPITALISED)) !== WORD) continue;
    const number = lemmaNumbers[indices[at]];
    if (number >= 0) uses[number]++;
    else untabled.push(at);
  }
  [...balance].forEach(([lemma, count], nth) => {
    const left = count - (numbers[nth] > 0 ? uses[numbers[nth]] : 0);
    if (left > 0) balance.set(lemma, left);
    else balance.delete(lemma);
  });
  return untabled;
}

/** Takes from each lemma's balance its uses with no capital inside sentences, and drops those that this exhausts. */
function subtractSmallUses(view: TextView, balance: Map<string, number>): void {
  const untabled = subtractTabledUses(view, balance);
  if (balance.size === 0 || untabled.length === 0) return;
  // Analysing all of the rarer words would take longer than tagging, so they are screened.
  const { document, tokens, vocabulary } = view;
  const screen = new StemScreen(
    vocabulary.knowledge.morphology,
    [...balance.keys()],
    vocabulary.prepared(screenOpenings),
  );
  const verdicts = new Map<number, boolean>();
  for (const at of untabled) {
    if (!screen.mayOpen(document.text, document.tokens.starts[tokens[at]])) continue;
    const { folded, spelling } = view.form(at);
    const passes = verdicts.get(view.indices[at]) ?? (balance.has(folded) || screen.mayBeForm(plainSpelling(spelling)));
    verdicts.set(view.indices[at], passes);
    if (!passes) continue;
    const word = view.word(at);
    const left = (balance.get(word.lemma) ?? 0) - 1;
    if (left > 0) balance.set(word.lemma, left);
    else balance.delete(word.lemma);
  }
}

/** The lemmas of `openers` that a document has inside sentences with a capital more often than not: its own names. */
function ownNames(view: TextView, inside: readonly number[], openers: readonly number[]): ReadonlyMap<string, number> {
  const doubtful = new Set<string>();
  for (const at of inside) {
    const { kind, nameShare, lemma } = view.word(at);
    if (kind === "word" && nameShare < LEAST_SHARE) doubtful.add(lemma);
  }
  const balance = new Map<string, number>();
  if (doubtful.size === 0) return balance;
  for (const at of openers) if (doubtful.has(view.word(at).lemma)) balance.set(view.word(at).lemma, 0);
  if (balance.size === 0) return balance;
  for (const at of inside) {
    const { lemma } = view.word(at);
    const count = balance.get(lemma);
    if (count !== undefined) balance.set(lemma, count + 1);
  }
  subtractSmallUses(view, balance);
  return balance;
}

/** The positions of the common words that have a capital only because they open a sentence, a line or a quotation. */
export function commonOpeners(view: TextView): number[] {
  const { traits, openings } = view;
  const inside: number[] = [];
  const openers: number[] = [];
  for (const at of positionsWith(traits, CAPITALISED)) {
    if (openings[at] === INSIDE) inside.push(at);
    else if (traits[at] & WORD && view.word(at).nameShare < LEAST_SHARE) openers.push(at);
  }
  const names = ownNames(view, inside, openers);
  return names.size === 0 ? openers : openers.filter((at) => !names.has(view.word(at).lemma));
}

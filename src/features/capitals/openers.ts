import { INSIDE } from "../../text/openings.js";
import { plainSpelling } from "../../text/spelling.js";
import type { TextView } from "../text-view.js";
import { CAPITALISED, WORD } from "../words/traits.js";
import type { Vocabulary } from "../words/vocabulary.js";
import { StemScreen } from "./stem-screen.js";

/** An opening word keeps its capital if at least this share of its uses inside sentences have one. */
const LEAST_SHARE = 0.04;

const screenOpenings = (): string[][] => new Array(26 * 26);
const lemmaTally = ({ table }: Vocabulary): Int32Array => new Int32Array(table.lemmaCount + 1);

/** Counts, by lemma, the tabled words with no capital inside sentences. The positions of the others go to `untabled`. */
function tallySmallUses(
  { traits, openings, indices, vocabulary }: TextView,
  uses: Int32Array,
  untabled: number[],
): void {
  const { lemmaNumbers } = vocabulary.spellings;
  for (let at = 0; at < traits.length; at++) {
    if (openings[at] !== INSIDE || (traits[at] & (WORD | CAPITALISED)) !== WORD) continue;
    const number = lemmaNumbers[indices[at]];
    if (number >= 0) uses[number]++;
    else untabled.push(at);
  }
}

/** Drops a lemma whose balance this exhausts. */
function subtract(balance: Map<string, number>, lemma: string, uses: number): void {
  const left = (balance.get(lemma) ?? 0) - uses;
  if (left > 0) balance.set(lemma, left);
  else balance.delete(lemma);
}

/** Takes from each lemma's balance the uses of tabled words with no capital. Gives the positions of untabled ones. */
function subtractTabledUses(view: TextView, balance: Map<string, number>): number[] {
  const uses = view.vocabulary.prepared(lemmaTally);
  const lemmas = [...balance.keys()].map((lemma) => ({ lemma, number: view.vocabulary.table.numberOfLemma(lemma) }));
  // Only the cells of the balance's lemmas are read, so the others need never be cleared.
  for (const { number } of lemmas) uses[number] = 0;
  const untabled: number[] = [];
  tallySmallUses(view, uses, untabled);
  for (const { lemma, number } of lemmas) subtract(balance, lemma, number > 0 ? uses[number] : 0);
  return untabled;
}

/** Takes from each lemma's balance its uses with no capital inside sentences. */
function subtractSmallUses(view: TextView, balance: Map<string, number>): void {
  const untabled = subtractTabledUses(view, balance);
  if (balance.size === 0 || untabled.length === 0) return;
  // Analysing all of the rarer words would take longer than tagging, so they are screened.
  const { document, tokens, indices, vocabulary } = view;
  const { morphology } = vocabulary.knowledge;
  const screen = new StemScreen(morphology, [...balance.keys()], vocabulary.prepared(screenOpenings));
  const verdicts = new Map<number, boolean>();
  for (const at of untabled) {
    if (!screen.mayOpen(document.text, document.tokens.starts[tokens[at]])) continue;
    const { folded, spelling } = view.form(at);
    const passes = verdicts.get(indices[at]) ?? (balance.has(folded) || screen.mayBeForm(plainSpelling(spelling)));
    verdicts.set(indices[at], passes);
    if (passes) subtract(balance, view.word(at).lemma, 1);
  }
}

/** The lemmas of the words at these positions, of those that are seldom names. */
function commonLemmas(view: TextView, positions: readonly number[]): Set<string> {
  const lemmas = new Set<string>();
  for (let nth = 0; nth < positions.length; nth++) {
    const { kind, nameShare, lemma } = view.word(positions[nth]);
    if (kind === "word" && nameShare < LEAST_SHARE) lemmas.add(lemma);
  }
  return lemmas;
}

/** How often each of some lemmas stands at these positions, if it does. */
function countLemmas(
  view: TextView,
  positions: readonly number[],
  lemmas: { has(lemma: string): boolean },
): Map<string, number> {
  const counts = new Map<string, number>();
  for (let nth = 0; nth < positions.length; nth++) {
    const { lemma } = view.word(positions[nth]);
    if (lemmas.has(lemma)) counts.set(lemma, (counts.get(lemma) ?? 0) + 1);
  }
  return counts;
}

/** The lemmas of `openers` that a document has inside sentences with a capital more often than not: its own names. */
function ownNames(view: TextView, inside: readonly number[], openers: readonly number[]): ReadonlyMap<string, number> {
  const doubtful = commonLemmas(view, inside);
  const opening = countLemmas(view, doubtful.size > 0 ? openers : [], doubtful);
  if (opening.size === 0) return opening;
  const balance = countLemmas(view, inside, opening);
  subtractSmallUses(view, balance);
  return balance;
}

function sortCapitals(view: TextView, capitals: readonly number[], inside: number[], openers: number[]): void {
  for (let nth = 0; nth < capitals.length; nth++) {
    const at = capitals[nth];
    if (view.openings[at] === INSIDE) inside.push(at);
    else if (view.traits[at] & WORD && view.word(at).nameShare < LEAST_SHARE) openers.push(at);
  }
}

/** Of the positions of the capitals, those of common words that only open a sentence, a line or a quotation. */
export function commonOpeners(view: TextView, capitals: readonly number[]): number[] {
  const inside: number[] = [];
  const openers: number[] = [];
  sortCapitals(view, capitals, inside, openers);
  const names = ownNames(view, inside, openers);
  return names.size === 0 ? openers : openers.filter((at) => !names.has(view.word(at).lemma));
}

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
function tallySmallUses({ traits, openings, indices, vocabulary }: TextView, uses: Int32Array, untabled: number[]): void {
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
  for (const at of untabled.filter((one) => screen.mayOpen(document.text, document.tokens.starts[tokens[one]]))) {
    const { folded, spelling } = view.form(at);
    const passes = verdicts.get(indices[at]) ?? (balance.has(folded) || screen.mayBeForm(plainSpelling(spelling)));
    verdicts.set(indices[at], passes);
    if (passes) subtract(balance, view.word(at).lemma, 1);
  }
}

/** The lemmas of `openers` that a document has inside sentences with a capital more often than not: its own names. */
function ownNames(view: TextView, inside: readonly number[], openers: readonly number[]): ReadonlyMap<string, number> {
  const doubtful = new Set<string>();
  inside.forEach((at) => {
    const { kind, nameShare, lemma } = view.word(at);
    if (kind === "word" && nameShare < LEAST_SHARE) doubtful.add(lemma);
  });
  const balance = new Map<string, number>();
  if (doubtful.size === 0) return balance;
  openers.forEach((at) => {
    if (doubtful.has(view.word(at).lemma)) balance.set(view.word(at).lemma, 0);
  });
  if (balance.size === 0) return balance;
  inside.forEach((at) => {
    const { lemma } = view.word(at);
    const count = balance.get(lemma);
    if (count !== undefined) balance.set(lemma, count + 1);
  });
  subtractSmallUses(view, balance);
  return balance;
}

/** Of the positions of the capitals, those of common words that only open a sentence, a line or a quotation. */
export function commonOpeners(view: TextView, capitals: readonly number[]): number[] {
  const { traits, openings } = view;
  const inside = capitals.filter((at) => openings[at] === INSIDE);
  const openers = capitals.filter((at) => openings[at] !== INSIDE && traits[at] & WORD && view.word(at).nameShare < LEAST_SHARE);
  const names = ownNames(view, inside, openers);
  return names.size === 0 ? openers : openers.filter((at) => !names.has(view.word(at).lemma));
}

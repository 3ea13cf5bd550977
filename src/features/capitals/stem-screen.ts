import { hostOf } from "../../morphology/lexicon/lexicon.js";
import type { Orthography } from "../../morphology/lexicon/orthography.js";
import type { Morphology } from "../../morphology/morphology.js";
import { foldSpelling } from "../../text/spelling.js";

const [A, LETTERS] = [97, 26];
const [UNTRIED, PASSES, FAILS] = [0, 1, 2];

const alike = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a);

function anyAlike(some: readonly string[], others: readonly string[]): boolean {
  for (const one of some) for (const other of others) if (alike(one, other)) return true;
  return false;
}

/** How the keys of a word that opens with two letters may open, whichever sequences (adf- as aff-) are read in it. */
function keyOpenings(orthography: Orthography, letters: string): string[] {
  const found = new Set([orthography.letterKey(letters).slice(0, 2), foldSpelling(letters)]);
  // A set's iterator reaches what is added, so one sequence may follow another.
  for (const opening of found) {
    for (const { written, read, initial } of orthography.rows) {
      if (written.length === 1 && !initial) continue;
      for (let at = 0; at < (initial ? 1 : opening.length); at++) {
        if (!alike(opening.slice(at), orthography.letterKey(written))) continue;
        found.add((opening.slice(0, at) + orthography.letterKey(read)).slice(0, 2));
      }
    }
  }
  return [...found];
}

/** Rules out, without analysing them, most of the words that do not have one of some lemmas, and none that do. */
export class StemScreen {
  private readonly stems: readonly string[];
  private readonly verdicts = new Uint8Array(LETTERS * LETTERS);

  constructor(
    private readonly morphology: Morphology,
    private readonly lemmas: readonly string[],
    /** By pair of letters, the openings of keys that were worked out so far. Screens of one morphology may share it. */
    private readonly openings: string[][] = [],
  ) {
    const { orthography } = morphology;
    const stems = lemmas
      .flatMap((lemma) => morphology.lexemesByLemma(lemma))
      .flatMap((lexeme) => morphology.stemsOf(lexeme))
      .flatMap(({ spelling }) => orthography.stemKeys(spelling));
    this.stems = [...new Set(stems)];
  }

  /** Goes by the two letters at `offset` alone. A word that is its own lemma passes too. */
  mayOpen(text: string, offset: number): boolean {
    const first = text.charCodeAt(offset) - A;
    const second = text.charCodeAt(offset + 1) - A;
    if (!(first >= 0 && first < LETTERS && second >= 0 && second < LETTERS)) return true;
    const pair = first * LETTERS + second;
    if (this.verdicts[pair] === UNTRIED) {
      this.openings[pair] ??= keyOpenings(this.morphology.orthography, text.slice(offset, offset + 2));
      const openings = this.openings[pair];
      this.verdicts[pair] = anyAlike(openings, this.stems) || anyAlike(openings, this.lemmas) ? PASSES : FAILS;
    }
    return this.verdicts[pair] === PASSES;
  }

  /** Whether a word begins with a stem of one of the lemmas, as each of their forms does. */
  mayBeForm(word: string): boolean {
    const key = this.morphology.orthography.letterKey(word);
    // A sequence of letters that runs into an enclitic is read otherwise once that is cut off.
    const hosts = this.morphology.enclitics.map((enclitic) => hostOf(key, enclitic)).filter(Boolean);
    // In `opust` one s serves both `opus` and `st`.
    return this.begins(key) || hosts.some((host) => this.begins(host) || this.begins(`${host}s`));
  }

  private begins(key: string): boolean {
    return this.morphology.orthography.wordKeys(key).some((read) => this.stems.some((stem) => read.startsWith(stem)));
  }
}

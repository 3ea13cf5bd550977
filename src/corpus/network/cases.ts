import { type Case, tagOf } from "../../morphology/lexicon/tag.js";
import type { Morphology } from "../../morphology/morphology.js";
import type { Preference } from "../../morphology/names/name-account.js";
import { nameLemma } from "../../morphology/names/name-lemma.js";
import type { MorphologyTagger } from "../../morphology/tagger/tagger.js";
import { type Document, type Entity, sentenceOf, type Word } from "../../text/document.js";
import { entityWords } from "../../text/entity-words.js";

/** In powers of ten, how much likelier a case is for having been chosen in context for a word of the name. */
const VOTE = 2;

/** The document cut down to the sentences that hold `wanted`, and the place there of each of its tokens. */
function excerpt(document: Document, wanted: readonly number[]): { part: Document; places: Map<number, number> } {
  const places = new Map<number, number>();
  const sentences = [0];
  for (const sentence of new Set(wanted.map((token) => sentenceOf(document, token)))) {
    for (let token = document.sentences[sentence]; token < document.sentences[sentence + 1]; token++) {
      places.set(token, places.size);
    }
    sentences.push(places.size);
  }
  const { tokens, words } = document;
  const kept = [...places.keys()];
  const pick = (offsets: Uint32Array): Uint32Array => Uint32Array.from(kept, (token) => offsets[token]);
  const part = {
    ...document,
    tokens: { starts: pick(tokens.starts), ends: pick(tokens.ends) },
    sentences: Uint32Array.from(sentences),
    words: words && kept.map((token) => words[token]),
  };
  return { part, places };
}

const caseOf = ([word]: readonly Word[]): Case | undefined => (word?.feats ? tagOf(word.feats).case : undefined);

/** Finds the case of names: each word's in its sentence, and then the one in which the whole name can agree. */
export class CaseFinder {
  private readonly agreed = new Map<string, Case | undefined>();
  private readonly settled = new Map<string, boolean>();

  constructor(
    private readonly tagger: MorphologyTagger,
    private readonly morphology: Morphology,
  ) {}

  /** Cases that the document gives, as a treebank does, are kept. */
  cases(document: Document, entities: readonly Entity[]): (Case | undefined)[] {
    const names = entities.map((entity) => entityWords(document, entity));
    const tokens = names.flat().map(({ token }) => token);
    const { part, places } = excerpt(document, tokens);
    const open = names.filter((name) => name.length > 1 || !this.isSettled(name[0]?.word ?? ""));
    const words = this.tagger.tagTokens(part, new Set(open.flat().map(({ token }) => places.get(token) ?? 0)));
    return names.map((name) => {
      // An abbreviation could be in any case, so its tag says nothing.
      const spelledOut = name.filter(({ word }) => !word.endsWith("."));
      const votes = spelledOut.flatMap(({ token }) => caseOf(words.get(places.get(token) ?? 0) ?? []) ?? []);
      const given = spelledOut.flatMap(({ token }) => caseOf(document.words?.[token] ?? []) ?? []);
      if (new Set(given).size === 1) return given[0];
      const spellings = name.map(({ word }) => word);
      return this.agree(spellings, votes);
    });
  }

  /** Whether a name of one word has the same case whichever the tagger chooses, as `Caesarem` has. */
  private isSettled(word: string): boolean {
    let settled = this.settled.get(word);
    if (settled === undefined) {
      const possible = new Set<Case>();
      const alone = nameLemma(this.morphology, [word], (_, tag) => {
        if (tag.case) possible.add(tag.case);
        return 0;
      }).case;
      settled = [...possible].every((vote) => vote === alone || this.agree([word], [vote]) === alone);
      this.settled.set(word, settled);
    }
    return settled;
  }

  private agree(words: readonly string[], votes: readonly Case[]): Case | undefined {
    const key = [...words, ...votes].join(" ");
    if (!this.agreed.has(key)) {
      // The tagger may choose a case that only an unheard-of name would have, so a guess gains less than a known name.
      const prefer: Preference = ({ index }, tag) =>
        tag.case && votes.includes(tag.case) ? (index < 0 ? VOTE / 2 : VOTE) : 0;
      this.agreed.set(key, nameLemma(this.morphology, words, prefer).case);
    }
    return this.agreed.get(key);
  }
}

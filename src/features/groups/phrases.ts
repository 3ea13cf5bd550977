import { UserList } from "../../gazetteer/user-list.js";
import { foldSpelling, letterCase } from "../../text/spelling.js";
import { FeatureSet } from "../feature-set.js";
import type { FeatureGroup, Prior } from "../group.js";
import type { TextView } from "../text-view.js";
import type { Vocabulary } from "../words/vocabulary.js";

/** All the forms of a word in a phrase begin alike for this many letters. */
const KEY_LETTERS = 3;

interface Phrases {
  /** Made when it is first needed, which a short text seldom comes to. */
  list?: UserList;
  /** For the start of each capitalised word in a phrase, the starts of the words that stand beside it there. */
  keys: Map<number, Set<number>>;
  longest: number;
}

const TYPES: readonly string[] = ["GEO", "GRP", "PRS"];
const features = new FeatureSet();
const PHRASE = features.family`Phrase=${["", "I-"] as const}${TYPES}`;

/** The first letters as one number, which is quicker to look up than a slice. Other alphabets may share one. */
function keyOf(folded: string): number {
  let key = 0;
  for (let at = 0; at < KEY_LETTERS && at < folded.length; at++) key = key * 256 + Math.min(255, folded.charCodeAt(at));
  return key;
}

function compile({ knowledge: { gazetteer } }: Vocabulary): Phrases {
  const keys = new Map<number, Set<number>>();
  const phrases = gazetteer.phrases.map(({ name }) => name.split(" "));
  for (const words of phrases) {
    const starts = words.map((word) => keyOf(foldSpelling(word)));
    words.forEach((word, nth) => {
      if (letterCase(word) === "lower") return;
      keys.set(starts[nth], new Set([...(keys.get(starts[nth]) ?? []), starts[nth - 1] ?? starts[nth + 1]]));
    });
  }
  return {
    keys,
    longest: Math.max(...phrases.map(({ length }) => length)),
  };
}

/** Matching by lemma is slow, so it is tried only at the positions where two words begin as those of some phrase do. */
function likelyPositions(view: TextView, keys: Phrases["keys"]): number[] {
  const { capitalised } = view;
  const positions: number[] = [];
  for (let nth = 0; nth < capitalised.length; nth++) {
    const at = capitalised[nth];
    const beside = keys.get(keyOf(view.word(at).folded));
    if (beside?.has(keyOf(view.word(at - 1).folded)) || beside?.has(keyOf(view.word(at + 1).folded)))
      positions.push(at);
  }
  return positions;
}

/** By position, the feature of each word of a phrase. */
function phraseFeatures(view: TextView): Map<number, number> {
  const { morphology, gazetteer } = view.vocabulary.knowledge;
  const known = view.vocabulary.prepared(compile);
  const found = new Map<number, number>();
  for (const at of likelyPositions(view, known.keys)) {
    const from = Math.max(0, at - known.longest + 1);
    known.list ??= new UserList(morphology, gazetteer.phrases);
    for (const { first, end, type } of known.list.match(view.spellings(from, at + known.longest))) {
      for (let nth = first; nth < end; nth++) found.set(from + nth, PHRASE.of(nth === first ? "" : "I-", type));
    }
  }
  return found;
}

/** The gazetteer's names of several words, such as `mare Rubrum`, in any case. */
export const phrases: FeatureGroup = {
  name: "phrases",
  version: 1,
  features,
  priors: TYPES.flatMap((type) => (["", "I-"] as const).map((part): Prior => [PHRASE.of(part, type), part + type, 10])),
  picks: (view) => view.noted(phraseFeatures).keys(),
  context(view, at, out) {
    const feature = view.noted(phraseFeatures).get(at);
    if (feature !== undefined) out.add(feature);
  },
};

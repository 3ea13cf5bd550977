import { GENITIVE } from "../features/words/grammar.js";
import type { WordType } from "../features/words/word-type.js";

/** A word such as `filius`, `nepos` or `libertus`, in small letters. */
export const isKinWord = ({ sense, kind, capitalised }: WordType): boolean =>
  sense === "kin" && kind === "word" && !capitalised;

/**
 * For each word of a name, whether it keeps its form in the lemma: `de Montiniaco` after a forename, or the father,
 * grandfather or patron before `filius`, `nepos` or `libertus`.
 */
export function undeclinedWords(words: readonly WordType[]): boolean[] {
  const kept = words.map(() => false);
  const link = words.findIndex(({ sense, capitalised }) => sense === "of" && !capitalised);
  if (link > 0) return kept.fill(true, link);
  let lastKin = -1;
  for (let kin = 2; kin < words.length; kin++) {
    if (!isKinWord(words[kin])) continue;
    if (words[kin - 1].grammar.cases & GENITIVE) {
      const deified = words.findIndex(({ sense }, at) => sense === "deified" && at > Math.max(lastKin, 0) && at < kin);
      kept.fill(true, deified > 0 ? deified : lastKin > 0 ? lastKin + 1 : kin - 1, kin);
    }
    lastKin = kin;
  }
  return kept;
}

import { groupedBy } from "../grouped.js";
import type { Morphology } from "../morphology/morphology.js";
import { declineName } from "../morphology/names/decline-name.js";
import type { Entity } from "../text/document.js";
import { foldSpelling, plainSpelling } from "../text/spelling.js";

/** What declining may change at the end of a name. */
const ENDING = /(?<=...)(?:on(?:is|em|e|i)|[aeiou][ms]?|ae)$/;

const OBLIQUE = /(?:am|em|ae|i|e)$/;

/** An entity of one word whose form fits several lemmas, or whose lemma is `guessed` from its ending. */
export interface DoubtfulLemma {
  entity: Entity;
  guessed: boolean;
}

const formsOf = (entities: readonly Entity[]): Set<string> => new Set(entities.map(({ text }) => foldSpelling(text)));

/** The one of `headings` that has the most of `forms` in its paradigm, if any has more than one. */
function bestHeading(
  morphology: Morphology,
  forms: ReadonlySet<string>,
  headings: readonly string[],
): [string, Set<string>] | undefined {
  let best: [string, Set<string>] | undefined;
  let most = 1;
  for (const heading of headings) {
    const paradigm = new Set(declineName(morphology, heading).map(({ form }) => foldSpelling(form)));
    // A nominative that the document has is worth more than one that is guessed.
    const support =
      [...forms].filter((form) => paradigm.has(form)).length + (forms.has(foldSpelling(heading)) ? 0.5 : 0);
    if (support > most && support >= 2) [best, most] = [[heading, paradigm], support];
  }
  return best;
}

/**
 * Gives one lemma to the forms of a name, where their own guesses differ: beside `Odilone`, `Odilo` is no
 * form of `Odilus`. The entities are of one word each, and are changed in place.
 */
export function reconcileLemmas(doubtful: readonly DoubtfulLemma[], morphology: Morphology): void {
  const groups = groupedBy(doubtful, ({ entity }) => `${entity.type} ${foldSpelling(entity.text).replace(ENDING, "")}`);
  for (const group of groups.values()) {
    const entities = group.map(({ entity }) => entity);
    if (entities.every(({ lemma }) => lemma === entities[0].lemma)) continue;
    // Any form of an unlisted name may be its nominative.
    const headings = group.flatMap(({ entity: { lemma, text }, guessed }) => [
      lemma ?? text,
      ...(guessed ? [plainSpelling(text)] : []),
    ]);
    // Of two that fit as well, the first wins: that which more of the forms have of themselves.
    const singulars = [...new Set(headings)]
      .filter((one) => !OBLIQUE.test(one))
      .map((one) => ({ one, forms: formsOf(entities.filter(({ lemma }) => lemma === one)).size }))
      .sort((a, b) => b.forms - a.forms)
      .map(({ one }) => one);
    const [heading, paradigm] = bestHeading(morphology, formsOf(entities), singulars) ?? [];
    for (const entity of entities) if (paradigm?.has(foldSpelling(entity.text))) entity.lemma = heading;
  }
}

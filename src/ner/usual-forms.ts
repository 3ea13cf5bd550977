import type { CapitalCounts } from "../features/words/capital-counts.js";
import { groupedBy } from "../grouped.js";
import type { Entity } from "../text/document.js";
import { capitalise, foldSpelling, plainSpelling } from "../text/spelling.js";

const FEWEST_USES = 8;
/**
 * What the usual form must have: this share of the person's mentions, and so many times the uses that the corpora have of
 * the lemma. More is asked if it may be another case.
 */
const NEEDS = { plain: { share: 0.4, times: 1 }, ambiguous: { share: 0.75, times: 4 } };
/** The ends of abbreviations and of oblique cases; and those that a nominative shares with other cases. */
const NO_NOMINATIVE = /(?:[.ei]|[^i]o|em|[^i][au]m|ibus)$/;
const AMBIGUOUS = /(?:[mno]|[aio]s)$/;
const PLURAL = /(?:ae|i)$/;

interface Form {
  folded: string;
  text: string;
  uses: number;
}

/** The form that a person nearly always has, if that can be a nominative. */
function usualForm(mentions: readonly Entity[], lemma: string, capitals: CapitalCounts): Form | undefined {
  const forms = new Map<string, Form>();
  for (const { text } of mentions) {
    const folded = foldSpelling(text);
    const form = forms.get(folded) ?? { folded, text, uses: 0 };
    forms.set(folded, form);
    form.uses++;
  }
  const [usual] = [...forms.values()].sort((a, b) => b.uses - a.uses);
  if (forms.has(foldSpelling(lemma)) || usual.uses < FEWEST_USES || NO_NOMINATIVE.test(usual.folded)) return undefined;
  // A genitive may well be all that is heard of someone: Polynicis.
  if (usual.folded.endsWith("is") && !PLURAL.test(lemma)) return undefined;
  const { share, times } = AMBIGUOUS.test(usual.folded) ? NEEDS.ambiguous : NEEDS.plain;
  const attested = capitals.usage(foldSpelling(lemma)).capital;
  return usual.uses >= share * mentions.length && usual.uses > times * attested ? usual : undefined;
}

/** Editions that print capitals have V for u. */
function asHeading(text: string): string {
  const small = plainSpelling(text).toLowerCase();
  return capitalise(small.replace(/v(?![aeiouy])/g, "u"));
}

/**
 * Heads a person by the form that a document uses again and again, where the lexicon's guess is a nominative that
 * neither it nor the corpora bear out: Plautus's `Erotium` is no plural of `Eros`, and his `Toxilus` no misspelt
 * `Toxillus`. The entities are of one word each, and are changed in place.
 */
export function headByUsualForm(persons: readonly Entity[], capitals: CapitalCounts): void {
  if (persons.length < FEWEST_USES) return;
  for (const [lemma, mentions] of groupedBy(persons, (person) => person.lemma ?? person.text)) {
    if (mentions.length < FEWEST_USES || mentions.some(({ text }) => text === lemma)) continue;
    const usual = usualForm(mentions, lemma, capitals);
    if (!usual) continue;
    const heading = asHeading(usual.text);
    for (const mention of mentions) mention.lemma = heading;
  }
}

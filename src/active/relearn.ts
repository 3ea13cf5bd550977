import type { Tagger, TagOptions } from "../ner/tagger.js";
import { sentenceOf, tokensIn } from "../text/document.js";
import { adapt } from "./adapt.js";
import { spansIn } from "./excerpt.js";
import type { FirstReading } from "./first-reading.js";
import { type Restrained, restrain } from "./restrain.js";
import type { Review, SentenceId } from "./review.js";
import { type Survey, surveyTexts } from "./survey.js";

export interface Lesson {
  review: Review;
  first: FirstReading;
  /** For each token, 1 if the scholar has decided its label. */
  decided: Uint8Array;
  /** The sentences to learn from. */
  taught: ReadonlySet<number>;
}

export interface Relearnt {
  /** The names to suggest. */
  texts: Restrained[];
  /** What the adapted tagger makes of the texts, unrestrained. Its doubts show what to ask next. */
  survey: Survey;
  adapted: Tagger;
}

/** About so many undecided sentences keep a tagger to its suggestions, and each counts this much. */
const ANCHORS = 3000;
const ANCHOR_WEIGHT = 0.3;
/** A type that the scholar added starts with no weights, and one example must reach the other forms of its name. */
const ADDED_TYPE_WEIGHT = 3;

/** How much each sentence counts for its decisions: 0 if it is not taught. */
function taughtWeights(base: Tagger, lessons: readonly Lesson[]): (sentence: SentenceId) => number {
  const withAddedType = lessons.map(({ review: { document } }) => {
    const added = document.entities.filter(({ type }) => !base.model.types.includes(type));
    return new Set(added.map((entity) => sentenceOf(document, tokensIn(document, entity).first)));
  });
  return ({ document, sentence }) => {
    if (!lessons[document].taught.has(sentence)) return 0;
    return withAddedType[document].has(sentence) ? ADDED_TYPE_WEIGHT : 1;
  };
}

/** Learns from a scholar's decisions, and lets them change the other names only as far as the evidence goes. */
export async function relearn(
  base: Tagger,
  lessons: readonly Lesson[],
  options: Pick<TagOptions, "capitals"> = {},
): Promise<Relearnt> {
  const reviews = lessons.map(({ review }) => review);
  const adapted = await adapt(base, reviews, { weight: taughtWeights(base, lessons) });
  const survey = await surveyTexts(reviews, adapted, options);
  const texts = restrain(
    lessons.map((lesson, at) => ({ ...lesson, tagged: survey.tagged[at] })),
    base.model.types,
  );
  return { texts, survey, adapted };
}

/**
 * A tagger for other texts, which gives on these what was suggested. Where a first answer was held against the adapted
 * tagger, it learns from the suggestions too: from all kinds of them, since the held ones alone would tip it the other way.
 */
export async function restrainedTagger(
  base: Tagger,
  lessons: readonly Lesson[],
  { texts, adapted }: Relearnt,
): Promise<Tagger> {
  if (texts.every(({ held }) => held.length === 0)) return adapted;
  const reviews = lessons.map(({ review: { document, done } }, at): Review => {
    const suggested = texts[at].entities.filter((entity) => spansIn(document.entities, entity).length === 0);
    const entities = [...document.entities, ...suggested].sort((a, b) => a.start - b.start);
    return { document: { ...document, entities, gaps: [] }, done };
  });
  const held = texts.map(
    (text, at) =>
      new Set(text.held.map((span) => sentenceOf(reviews[at].document, tokensIn(reviews[at].document, span).first))),
  );
  const step = Math.ceil(reviews.reduce((sum, { done }) => sum + done.length, 0) / ANCHORS);
  const taught = taughtWeights(base, lessons);
  const anchoring = ({ document, sentence }: SentenceId): number =>
    held[document].has(sentence) || (document + sentence) % step === 0 ? ANCHOR_WEIGHT : 0;
  return adapt(base, reviews, { weight: (id) => taught(id) || anchoring(id) });
}

import { featureView } from "../features/extract.js";
import { CAPITALISED, hasAll, WORD } from "../features/words/traits.js";
import type { WordType } from "../features/words/word-type.js";
import { beginLabel } from "../ner/known-labels.js";
import { tokenMarginals } from "../ner/marginals.js";
import type { Tagger, TagOptions } from "../ner/tagger.js";
import { checkpoint, type ProgressOptions } from "../progress.js";
import { type Document, sentenceOf, tokensIn } from "../text/document.js";
import { INSIDE } from "../text/openings.js";
import { type KnownWords, type Priority, priorityOf, wordsOfModel } from "./priority.js";
import type { Review, SentenceId } from "./review.js";

/** A word that is capitalised or may be a name. */
export interface CandidateWord {
  form: string;
  lemma: string;
  priority: Priority;
  /** The marginal probability of its predicted label. */
  marginal: number;
  /** Its share of the sentence's expected errors. */
  errors: number;
  /** Its share of the sentence's predicted names whose labels are not settled. */
  names: number;
}

export interface SurveyedSentence extends SentenceId {
  tokens: number;
  done: boolean;
  mentions: CandidateWord[];
  /** The mean of the numbers of predicted and of expected names: half the denominator of F1. */
  names: number;
  /** The product of its predicted labels' marginals. */
  certainty: number;
  /** The paper's estimate of its name tokens, which needs no model (footnote 3). */
  capitals: number;
}

/** What a model makes of some texts, in the terms that selection and the forecast need. */
export interface Survey {
  sentences: SurveyedSentence[];
  /** The texts with the model's entities around the settled ones. */
  tagged: Document[];
}

export interface SurveyOptions extends ProgressOptions, Omit<TagOptions, "keepLabels" | "minConfidence"> {
  /** @internal The default is what the model's weights show. */
  known?: KnownWords;
}

/** A lower-case word with less doubt than this is left out. */
const LEAST_DOUBT = 0.01;

/** What the inflected forms of a word share. `Gallus` and `gallus` are kept apart. */
export function lemmaKey(word: WordType): string {
  return `${word.capitalised ? "^" : ""}${word.lemma}`;
}

function surveyDocument(
  tagger: Tagger,
  review: Review,
  tagged: Document,
  options: TagOptions & SurveyOptions,
): Omit<SurveyedSentence, "document">[] {
  const { document, done } = review;
  const { known = wordsOfModel(tagger) } = options;
  const { labels, types, parameters } = tagger.model;
  const { path, marginals } = tokenMarginals(tagger.decoder, document, options);
  const view = featureView(document, parameters.groups, tagger.decoder.vocabulary, options.capitals);
  const { tokens, traits, openings, sequences } = view;
  const open = new Uint8Array(path.length);
  for (const { first, end } of (document.gaps ?? []).map((gap) => tokensIn(document, gap))) open.fill(1, first, end);
  const predicted = new Float64Array(sequences.length);
  const correct = new Float64Array(sequences.length);
  for (const entity of tagged.entities) {
    const sentence = sentenceOf(document, tokensIn(document, entity).first);
    predicted[sentence]++;
    correct[sentence] += entity.confidence ?? 1;
  }

  return sequences.map(({ first, end }, sentence) => {
    const mentions: CandidateWord[] = [];
    let [expected, certainty, doubt, inside, capitals] = [0, 1, 0, 0, 0];
    for (let at = first; at < end; at++) {
      const token = tokens[at];
      const marginal = marginals[token * labels.length + path[token]];
      for (let type = 0; type < types.length; type++) expected += marginals[token * labels.length + beginLabel(type)];
      certainty *= marginal;
      const isInside = openings[at] === INSIDE;
      if (traits[at] & WORD && isInside) inside++;
      if (hasAll(traits[at], WORD | CAPITALISED) && isInside) capitals++;
      if (!(traits[at] & CAPITALISED) && path[token] === 0 && 1 - marginal < LEAST_DOUBT) continue;
      const word = view.word(at);
      doubt += 1 - marginal;
      mentions.push({
        form: `${word.capitalised ? "^" : ""}${word.folded}`,
        lemma: lemmaKey(word),
        priority: open[token] ? priorityOf(known, word, isInside) : 0,
        marginal,
        errors: 0,
        names: open[token] && path[token] % 2 === 1 ? 1 : 0,
      });
    }
    // F1 = 1 - errors / names, where errors = (false names + missed names) / 2.
    const names = (predicted[sentence] + expected) / 2;
    const errors = Math.max(0, names - correct[sentence]);
    if (doubt > 0) for (const mention of mentions) mention.errors = (errors * (1 - mention.marginal)) / doubt;
    return {
      sentence,
      tokens: document.sentences[sentence + 1] - document.sentences[sentence],
      done: done[sentence] === 1,
      mentions,
      names,
      certainty,
      capitals: inside === 0 ? 0 : (capitals * (inside + 1)) / inside,
    };
  });
}

/** Tags the texts around what is settled in them, and notes where the model is in doubt. */
export async function surveyTexts(
  reviews: readonly Review[],
  tagger: Tagger,
  options: SurveyOptions = {},
): Promise<Survey> {
  const tagOptions = { ...options, minConfidence: 0, keepLabels: true };
  const survey: Survey = { sentences: [], tagged: [] };
  for (const [document, review] of reviews.entries()) {
    if (document % 100 === 0 || review.done.length > 100) {
      await checkpoint(options, { stage: "tagging", done: document, total: reviews.length });
    }
    const tagged = tagger.tagDocument(review.document, tagOptions);
    survey.tagged.push(tagged);
    for (const row of surveyDocument(tagger, review, tagged, tagOptions)) survey.sentences.push({ ...row, document });
  }
  return survey;
}

import { constrain } from "../crf/inference/chain.js";
import { iob2Constraints } from "../crf/inference/constraints.js";
import { Islands } from "../crf/inference/islands.js";
import { Lattice } from "../crf/inference/lattice.js";
import type { CapitalMode } from "../features/capitals/modes.js";
import { featureView } from "../features/extract.js";
import type { Sequence } from "../features/text-view.js";
import { GREEK, NOTABLE } from "../features/words/traits.js";
import type { Vocabulary } from "../features/words/vocabulary.js";
import type { UserList } from "../gazetteer/user-list.js";
import { checkDocument } from "../text/arguments.js";
import type { Document } from "../text/document.js";
import { FeatureWeights } from "./feature-weights.js";
import { OUTSIDE } from "./known-labels.js";
import type { Model } from "./model.js";
import { Plan } from "./plan.js";
import { Scorer } from "./scorer.js";

export interface DecodeOptions {
  /** Keep the labels that the document has, and tag only its gaps. By default its labels are ignored. */
  keepLabels?: boolean;
  /** `trust` capitals as written, `restore` them as if there were none, or decide for each document (`auto`). */
  capitals?: CapitalMode;
}

/** Fills the lattice of a model with scores: those of a whole sentence, or of each part that may hold a name. */
export class Decoder {
  readonly lattice: Lattice;
  readonly weights: FeatureWeights;
  private readonly scorers = new Map<Vocabulary, Scorer>();
  private readonly islands: Islands;
  private readonly labelCount: number;
  /** For each token of the sentence in hand: its margin, whether it has been scored, and then its scores. */
  private margins = new Float64Array(0);
  private scored = new Uint8Array(0);
  private scores = new Float64Array(0);
  /** The first token and the end of each of its islands. */
  private bounds = new Int32Array(0);

  constructor(
    readonly model: Model,
    readonly vocabulary: Vocabulary,
    readonly list?: UserList,
  ) {
    const { labels, parameters } = model;
    const chain = {
      labelCount: labels.length,
      transitions: Float64Array.from(parameters.transitions),
      start: Float64Array.from(parameters.start),
      end: Float64Array.from(parameters.end),
    };
    const constraints = iob2Constraints(labels);
    const openers = labels.map((label) => labels.indexOf(label.replace(/^I-/, "B-")));
    this.labelCount = labels.length;
    this.lattice = new Lattice(chain, constraints);
    this.islands = new Islands(constrain(chain, constraints), openers);
    this.weights = new FeatureWeights(model);
  }

  plan(document: Document, { keepLabels = false, capitals }: DecodeOptions = {}): Plan {
    this.vocabulary.trim();
    const view = featureView(checkDocument(document), this.model.parameters.groups, this.vocabulary, capitals);
    const scorer =
      this.scorers.get(view.vocabulary) ?? new Scorer(this.model, view.vocabulary, this.weights, this.islands);
    this.scorers.set(view.vocabulary, scorer);
    const plan = new Plan(view, scorer, this.model, this.list, keepLabels);
    scorer.followVocabulary();
    return plan;
  }

  /** Loads a sentence, which must not be empty, into the lattice. */
  load(plan: Plan, { first, end }: Sequence): void {
    const scores = this.lattice.reset(end - first);
    for (let at = first; at < end; at++) this.score(plan, at, scores, (at - first) * this.labelCount);
  }

  /** Loads in turn each part of a sentence that may hold a name, and has it read. */
  loadIslands(plan: Plan, sequence: Sequence, reader: { read(first: number, end: number): void }): void {
    const { labelCount, islands } = this;
    const length = sequence.end - sequence.first;
    this.findMargins(plan, sequence.first, length);
    const { margins, bounds } = this;
    const count = islands.find(margins, length, this.scores, bounds);
    for (let nth = 0; nth < count; nth += 2) {
      const first = bounds[nth];
      const end = bounds[nth + 1];
      for (let token = first; token < end; token++) this.scoreOnce(plan, sequence.first, token);
      const scores = this.lattice.reset(end - first);
      for (let at = 0; at < (end - first) * labelCount; at++) scores[at] = this.scores[first * labelCount + at];
      islands.enclose(scores, end - first, first > 0, end < length);
      reader.read(sequence.first + first, sequence.first + end);
    }
  }

  /** An ordinary word costs one look-up here. Only the others are scored. */
  private findMargins(plan: Plan, first: number, length: number): void {
    if (this.margins.length < length) {
      this.margins = new Float64Array(2 * length);
      this.scored = new Uint8Array(2 * length);
      this.bounds = new Int32Array(2 * length);
      this.scores = new Float64Array(2 * length * this.labelCount);
    }
    const { margins, scored } = this;
    const { view, scorer, restricted } = plan;
    const { traits, indices } = view;
    const { picked } = plan.context;
    const known = scorer.margins;
    for (let token = 0, at = first; token < length; token++, at++) {
      const allowed = restricted || traits[at] & GREEK ? plan.allowedAt(at) : undefined;
      scored[token] = 0;
      if (allowed === OUTSIDE) margins[token] = Number.POSITIVE_INFINITY;
      else if (allowed || traits[at] & NOTABLE || picked[at]) {
        this.scoreOnce(plan, first, token);
        margins[token] = this.islands.margin(this.scores, token * this.labelCount);
      } else {
        if (known[indices[at]] === 0) scorer.learnMargin(view, at);
        margins[token] = known[indices[at]];
        // These are the scores that `Islands.find` reads.
        if (margins[token] <= 0 || token === length - 1) this.scoreOnce(plan, first, token);
      }
    }
  }

  private scoreOnce(plan: Plan, first: number, token: number): void {
    if (this.scored[token] === 0) this.score(plan, first + token, this.scores, token * this.labelCount);
    this.scored[token] = 1;
  }

  private score(plan: Plan, at: number, scores: Float64Array, to: number): void {
    plan.scorer.score(plan.view, plan.context, at, scores, to);
    const allowed = plan.allowedAt(at);
    if (!allowed) return;
    for (let label = 0; label < this.labelCount; label++) if (!allowed.includes(label)) scores[to + label] = -Infinity;
  }
}

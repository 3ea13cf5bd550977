import type { Islands } from "../crf/inference/islands.js";
import { enlarged } from "../enlarged.js";
import { type Context, WordFeatures } from "../features/extract.js";
import { OWN_SLOT, SLOTS } from "../features/group.js";
import type { TextView } from "../features/text-view.js";
import { CAPITALISED, NOTABLE } from "../features/words/traits.js";
import type { Vocabulary } from "../features/words/vocabulary.js";
import type { FeatureWeights } from "./feature-weights.js";
import type { Model } from "./model.js";
import { RowSum } from "./row-sum.js";
import { WordSums } from "./word-sums.js";

/** Turns words of one vocabulary into label scores. Each word type's weights are summed once for itself, and once as a neighbour. */
export class Scorer {
  /** By word index: its margin (see islands.ts) where nothing but the word itself counts, or 0 if that is not known. */
  margins = new Float32Array(0);
  private readonly labelCount: number;
  private readonly features: WordFeatures;
  private readonly words: WordSums;
  private readonly wordSum: RowSum;
  private readonly tokenSum: RowSum;
  private generation = 0;

  constructor(
    model: Model,
    private readonly vocabulary: Vocabulary,
    private readonly weights: FeatureWeights,
    private readonly islands: Islands,
  ) {
    this.labelCount = model.labels.length;
    this.features = new WordFeatures(model.parameters.groups);
    this.words = new WordSums(this.labelCount);
    this.wordSum = new RowSum(this.labelCount);
    this.tokenSum = new RowSum(this.labelCount);
  }

  /** Makes room for the vocabulary's words as they now are. Call it before scoring a new view. */
  followVocabulary(): void {
    const { words, vocabulary } = this;
    if (this.generation !== vocabulary.generation) {
      words.clear();
      this.margins.fill(0);
      this.generation = vocabulary.generation;
    }
    words.reserve(vocabulary.size);
    if (this.margins.length < vocabulary.size) this.margins = enlarged(this.margins, vocabulary.size);
  }

  /** Works out `margins` for the word at a position. */
  learnMargin(view: TextView, at: number): void {
    this.sumOwn(view, at);
    this.margins[view.indices[at]] = this.islands.margin(this.wordSum.sums, 0);
  }

  /** Writes the scores of a position, one for each label, from `to` on. */
  score(view: TextView, context: Context, at: number, scores: Float64Array, to: number): void {
    const { labelCount, words, tokenSum } = this;
    const own = words.own[view.indices[at]] || this.sumOwn(view, at);
    if (view.traits[at] & NOTABLE || context.picked[at]) {
      tokenSum.list(own);
      this.sumInContext(view, context, at);
      for (let label = 0; label < labelCount; label++) scores[to + label] = tokenSum.sums[label];
    } else for (let label = 0; label < labelCount; label++) scores[to + label] = words.sums[own + label];
  }

  private sumInContext(view: TextView, context: Context, at: number): void {
    const { words, weights, tokenSum } = this;
    for (let row = 0; row < SLOTS - 1 && view.traits[at] & NOTABLE; row++) {
      const other = at + (row < OWN_SLOT ? row : row + 1) - OWN_SLOT;
      tokenSum.list((words.nearby[view.indices[other]] || this.sumNearby(view, other)) + row * this.labelCount);
    }
    tokenSum.clear();
    tokenSum.addListed(words.sums);
    context.emit(at, weights.begin());
    weights.addSlot(OWN_SLOT, tokenSum);
  }

  private sumOwn(view: TextView, at: number): number {
    const analysed = view.traits[at] & CAPITALISED ? view.word(at) : undefined;
    this.features.emitOwn(view.form(at), analysed, this.weights.begin());
    const start = this.storeSlot(OWN_SLOT);
    this.words.own[view.indices[at]] = start;
    return start;
  }

  private sumNearby(view: TextView, at: number): number {
    this.features.emitNearby(view.word(at), this.weights.begin());
    const start = this.storeSlot(0);
    for (let slot = 1; slot < SLOTS; slot++) if (slot !== OWN_SLOT) this.storeSlot(slot);
    this.words.nearby[view.indices[at]] = start;
    return start;
  }

  private storeSlot(slot: number): number {
    this.wordSum.clear();
    this.weights.addSlot(slot, this.wordSum);
    return this.words.append(this.wordSum.sums);
  }
}

import { iob2Constraints } from "../crf/inference/constraints.js";
import type { ShardPool } from "../crf/optimise/shards.js";
import { fit } from "../crf/training/train.js";
import type { Weights } from "../crf/weights.js";
import { LatinNerError } from "../errors.js";
import { featureView } from "../features/extract.js";
import type { FeatureGroup } from "../features/group.js";
import { groupsWithout } from "../features/registry.js";
import { Vocabulary } from "../features/words/vocabulary.js";
import { typeAmong } from "../formats/label-names.js";
import { LIMITS } from "../limits.js";
import { checkpoint, type ProgressOptions } from "../progress.js";
import type { Document } from "../text/document.js";
import { labelsOfTypes, noLabels } from "../text/labels.js";
import { carriedWeights, withUnseenFeatures } from "./base-model.js";
import { Model, type ModelParameters, type ModelSource } from "./model.js";
import { priorModel } from "./prior.js";
import { penaltyScale, RECIPE } from "./recipe.js";
import { selfLabelled } from "./self-training.js";
import { Tagger } from "./tagger.js";
import { encodeTrainingData, type WeightedView } from "./training-data.js";

export interface TrainOptions extends ProgressOptions {
  /** Feature groups to switch off, among `FEATURE_GROUPS`. */
  without?: readonly string[];
  /** The L2 penalty, which multiplies the squared norm of the weights. */
  l2?: number;
  /** The L1 penalty, which makes a smaller model. The default is none. */
  l1?: number;
  maxIterations?: number;
  /** Adapt this model: start from it, keep its types and feature groups, and penalise departures from it. */
  base?: Model;
  /** Text for self-training: a first model labels it, and the final one also learns from its sure labels. */
  unlabelled?: readonly Document[];
  /** How much a sentence counts. The default is 1, and 0 leaves it out. */
  weight?: (document: Document, sentence: number) => number;
  /** Types that the model should have even if the labels lack them. */
  types?: readonly string[];
  /** Recorded in the model. The default is the ids of the documents. */
  sources?: readonly ModelSource[];
}

/** What only code in this package sets. */
export interface FitSettings extends TrainOptions {
  pool?: ShardPool;
  /** In place of that of the recipe. */
  leastSpread?: number;
}

function typesOf(documents: readonly Document[], { base, types: wanted = [] }: TrainOptions): string[] {
  const unlabelled = documents.find((document) => !document.labelled && document.tokens.starts.length > 0);
  const found = new Set(
    documents.flatMap(({ entities }) => entities.map(({ type }) => typeAmong(base?.types ?? [], type))),
  );
  if (unlabelled || (found.size === 0 && !base)) throw noLabels((unlabelled ?? documents[0])?.id);
  const types = [...new Set([...(base?.types ?? []), ...[...found, ...wanted].sort()])];
  if (labelsOfTypes(types).length > LIMITS.labels) {
    const problem = `${types.length} entity types make more than the limit of ${LIMITS.labels} labels`;
    throw new LatinNerError("LIMIT_EXCEEDED", problem, "Merge some types, or check which column holds the labels.");
  }
  return types;
}

function groupsOf({ base, without = [] }: TrainOptions): readonly FeatureGroup[] {
  if (base && without.length > 0) {
    const remedy = "Train without a base model, or with all of its groups.";
    throw new LatinNerError("BAD_ARGUMENT", "an adapted model keeps the feature groups of its base", remedy);
  }
  return base?.parameters.groups ?? groupsWithout(without);
}

/** Weights in their stored precision. Features that hardly tell one label from another are dropped. */
function storedParameters(weights: Weights, names: string[], leastSpread: number): Omit<ModelParameters, "groups"> {
  const { labelCount } = weights;
  const row = (id: number): Float64Array => weights.state.subarray(id * labelCount, (id + 1) * labelCount);
  const kept = [...names.keys()].filter((id) => Math.max(...row(id)) - Math.min(...row(id)) >= leastSpread);
  const state = new Float32Array(kept.length * labelCount);
  kept.forEach((id, at) => {
    state.set(row(id), at * labelCount);
  });
  const [transitions, start, end] = [weights.transitions, weights.start, weights.end].map((values) =>
    Float32Array.from(values),
  );
  return { features: kept.map((id) => names[id]), state, transitions, start, end };
}

async function fitModel(views: WeightedView[], types: string[], settings: FitSettings): Promise<Model> {
  const { base, l1, pool, onProgress, signal, sources = [] } = settings;
  const groups = groupsOf(settings);
  const { set, features, penalties } = encodeTrainingData(views, groups, types);
  if (set.labels.length === 0) throw noLabels(sources[0]?.name);
  const centre = base ?? priorModel(groups);
  const { weights } = await fit(set, {
    l1,
    l2: settings.l2 ?? (base ? RECIPE.adaptationL2 : RECIPE.l2),
    maxIterations: settings.maxIterations ?? RECIPE.maxIterations,
    tolerance: RECIPE.tolerance,
    pairs: "all",
    constraints: iob2Constraints(labelsOfTypes(types)),
    centre: carriedWeights(centre, features, types, base ? RECIPE.newTypeHandicap : 0),
    penaltyScale: Float64Array.from(features, (name) => penaltyScale(name, penalties.get(name), base !== undefined)),
    pool,
    onProgress,
    signal,
  });
  const parameters = { groups, ...storedParameters(weights, features, settings.leastSpread ?? RECIPE.leastSpread) };
  return new Model(types, [...centre.sources, ...sources], withUnseenFeatures(parameters, centre, types));
}

/** Trains a model on labelled documents. The same input always gives the same model. */
export async function trainModel(
  documents: readonly Document[],
  vocabulary: Vocabulary,
  options: FitSettings = {},
): Promise<Model> {
  const types = typesOf(documents, options);
  const sources =
    options.sources ?? [...new Set(documents.map(({ id }) => id))].filter(Boolean).map((name) => ({ name }));
  const groups = groupsOf(options);
  const viewOf = (document: Document): WeightedView["view"] => featureView(document, groups, vocabulary);
  const views: WeightedView[] = [];
  for (const document of documents) {
    await checkpoint(options, { stage: "reading labels", done: views.length, total: documents.length });
    views.push({ view: viewOf(document), weight: (sentence) => options.weight?.(document, sentence) ?? 1 });
  }
  const model = await fitModel(views, types, { ...options, sources });
  const { unlabelled = [] } = options;
  if (unlabelled.length === 0) return model;

  // A tagger trims its vocabulary, which would spoil the views.
  const tagger = new Tagger(model, new Vocabulary(vocabulary.knowledge, vocabulary.table));
  for (const [done, document] of unlabelled.entries()) {
    await checkpoint(options, { stage: "self-training", done, total: unlabelled.length });
    views.push({ view: viewOf(selfLabelled(tagger, document)), weight: () => RECIPE.selfTrainingWeight });
  }
  return fitModel(views, types, { ...options, sources });
}

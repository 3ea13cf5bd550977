import { LatinNerError } from "../errors.js";
import type { Vocabulary } from "../features/words/vocabulary.js";
import { type GazetteerEntry, UserList } from "../gazetteer/user-list.js";
import { documentFromText, documentFromTokens } from "../text/create.js";
import type { Document, Entity } from "../text/document.js";
import { tokenLabels } from "../text/labels.js";
import { type DecodeOptions, Decoder } from "./decoder.js";
import { EntityReader } from "./entities.js";
import { type Explanation, explain } from "./explain.js";
import type { Model } from "./model.js";
import type { Plan } from "./plan.js";

export interface TagOptions extends DecodeOptions {
  /** Leave out entities whose confidence is below this, from 0 to 1. */
  minConfidence?: number;
  /** @internal Told now and then how many sentences of a long document are done. */
  onSentences?: (done: number) => void;
}

export const SENTENCES_BETWEEN_REPORTS = 4096;

/** The planned document, labelled with those of `entities` that are confident enough. */
export function taggedDocument(plan: Plan, entities: Entity[], { minConfidence = 0 }: TagOptions): Document {
  if (!(minConfidence >= 0 && minConfidence <= 1)) {
    throw new LatinNerError("BAD_ARGUMENT", `minConfidence is ${minConfidence}`, "Give a number from 0 to 1.");
  }
  const { gaps: _gaps, strayInside: _stray, ...document } = plan.view.document;
  return {
    ...document,
    entities: minConfidence > 0 ? entities.filter(({ confidence = 1 }) => confidence >= minConfidence) : entities,
    labelled: true,
  };
}

/** Cuts one value a token into rows as long as the given sentences. */
export function bySentence<Value>(values: readonly Value[], sentences: readonly (readonly string[])[]): Value[][] {
  let end = 0;
  return sentences.map(({ length }) => {
    end += length;
    return values.slice(end - length, end);
  });
}

/** Finds entities. Get one from `loadTagger`, and keep it: it grows faster as it meets more words. */
export class Tagger {
  readonly model: Model;
  /** @internal */
  readonly decoder: Decoder;

  /** @internal */
  constructor(model: Model, vocabulary: Vocabulary, names: UserList | readonly GazetteerEntry[] = []) {
    const compile = (entries: readonly GazetteerEntry[]): UserList | undefined =>
      entries.length > 0 ? new UserList(vocabulary.knowledge.morphology, entries) : undefined;
    this.model = model;
    this.decoder = new Decoder(model, vocabulary, names instanceof UserList ? names : compile(names));
  }

  /** Tags running text. `text.slice(entity.start, entity.end)` is always `entity.text`. */
  tag(text: string, options?: TagOptions): Document {
    return this.tagDocument(documentFromText(text), options);
  }

  /** One IOB2 label for each token. The sentences are taken to be one document. */
  tagTokens(sentences: readonly (readonly string[])[], options?: TagOptions): string[][] {
    return bySentence(tokenLabels(this.tagDocument(documentFromTokens(sentences), options)), sentences);
  }

  /** A copy of the document with the entities found in place of its own. */
  tagDocument(document: Document, options: TagOptions = {}): Document {
    const plan = this.decoder.plan(document, options);
    return taggedDocument(plan, this.entitiesOf(plan, options.onSentences), options);
  }

  /** @internal */
  entitiesOf(plan: Plan, onSentences?: (done: number) => void): Entity[] {
    const { decoder } = this;
    const reader = new EntityReader(decoder, plan);
    let done = 0;
    for (const sequence of plan.view.sequences) {
      if (sequence.first < sequence.end) decoder.loadIslands(plan, sequence, reader);
      if (++done % SENTENCES_BETWEEN_REPORTS === 0) onSentences?.(done);
    }
    return reader.finish();
  }

  /** Why each word that is capitalised or in an entity got its label. */
  explain(input: string | Document, options?: TagOptions): Explanation[] {
    const document = typeof input === "string" ? documentFromText(input) : input;
    return explain(this.decoder, this.decoder.plan(document, options));
  }
}

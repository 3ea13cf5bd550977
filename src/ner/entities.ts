import type { TextView } from "../features/text-view.js";
import { mapType } from "../formats/label-names.js";
import type { ListMatch } from "../gazetteer/user-list.js";
import { citationAt, type Entity, tokenText } from "../text/document.js";
import { lengthWithout } from "../text/spelling.js";
import type { Decoder } from "./decoder.js";
import { type DoubtfulLemma, reconcileLemmas } from "./document-lemmas.js";
import { type EntityLemmas, entityLemmas } from "./entity-lemma.js";
import { OUTSIDE } from "./known-labels.js";
import { nestedPlaceStart } from "./nested.js";
import type { Plan } from "./plan.js";
import { headByUsualForm } from "./usual-forms.js";

/** The longest of the user's names that begin from `first` up to `end`, one with an identifier before any without. */
function listedWithin({ listed }: Plan, first: number, end: number): ListMatch | undefined {
  const rank = (match: ListMatch): number => match.end - match.first + (match.id === undefined ? 0 : end - first);
  let best: ListMatch | undefined;
  for (let at = first; at < end; at++) {
    const match = listed.get(at);
    if (match && (!best || rank(match) > rank(best))) best = match;
  }
  return best;
}

/** The first of the user's places within a person's name. */
function listedPlaceWithin({ listed }: Plan, first: number, end: number): ListMatch | undefined {
  for (let at = first + 1; at < end; at++) {
    const match = listed.get(at);
    if (match && mapType(match.type) === "GEO") return match;
  }
  return undefined;
}

/** The entity at some positions, without an enclitic unless the tokens were given. */
function entityOver(
  view: TextView,
  first: number,
  stop: number,
  type: string,
  lemma: string,
  confidence: number,
): Entity {
  const { document, tokens } = view;
  const { starts, ends } = document.tokens;
  const start = starts[tokens[first]];
  const token = tokens[stop - 1];
  const enclitic = document.tokenised ? 0 : view.word(stop - 1).enclitic;
  const end = enclitic ? starts[token] + lengthWithout(tokenText(document, token), enclitic) : ends[token];
  const text = document.text.slice(start, end);
  const citation = citationAt(document, start);
  return citation === undefined
    ? { type, text, start, end, lemma, confidence }
    : { type, text, start, end, citation, lemma, confidence };
}

/** Later spelling leaves even a listed name in doubt: Feste may be Festae. */
function hasDoubtfulLemma(view: TextView, at: number, type: string): boolean {
  const { name, common, letterCase } = view.word(at);
  if (letterCase !== "title") return false;
  return name ? view.variety !== "classical" && name.type === type && type !== "GRP" : !common;
}

/** Reads the entities of one planned document off its lattices. */
export class EntityReader {
  private readonly entities: Entity[] = [];
  private readonly doubtful: DoubtfulLemma[] = [];
  /** Those of one word, whose lemmas are not the user's. */
  private readonly persons: Entity[] = [];
  private readonly lemmas: EntityLemmas;

  constructor(
    private readonly decoder: Decoder,
    private readonly plan: Plan,
  ) {
    this.lemmas = plan.view.vocabulary.prepared(entityLemmas);
  }

  /** Takes the entities of the positions that are now in the decoder's lattice, by their best path. */
  read(first: number, end: number, path: ArrayLike<number> = this.decoder.lattice.viterbi()): void {
    const { lattice, model } = this.decoder;
    let summed = false;
    for (let from = 0; from < end - first; from++) {
      if (path[from] === 0) continue;
      const inside = path[from] + 1;
      const labels = [path[from]];
      while (from + labels.length < end - first && path[from + labels.length] === inside) labels.push(inside);
      if (!summed) lattice.forwardBackward();
      summed = true;
      const confidence = Math.min(1, lattice.spanProbability(from, labels, inside));
      this.entities.push(
        this.entity(model.types[(inside - 2) / 2], first + from, first + from + labels.length, confidence),
      );
      from += labels.length - 1;
    }
  }

  /** All the entities, with the user's names of types that the model lacks and so has left outside. */
  finish(): Entity[] {
    const { entities, plan } = this;
    const count = entities.length;
    for (const { type, first, end } of plan.listed.values()) {
      if (plan.allowedAt(first) === OUTSIDE) entities.push(this.entity(type, first, end, 1));
    }
    if (entities.length > count) entities.sort((a, b) => a.start - b.start);
    const { morphology, capitals } = plan.view.vocabulary.knowledge;
    reconcileLemmas(this.doubtful, morphology);
    headByUsualForm(this.persons, capitals);
    return entities;
  }

  private entity(type: string, first: number, end: number, confidence: number): Entity {
    const { view, listed } = this.plan;
    const byname = type === "PRS" && listed.size > 0 ? listedPlaceWithin(this.plan, first, end) : undefined;
    const match = listed.size > 0 ? listedWithin(this.plan, first, byname?.first ?? end) : undefined;
    const isListed = match?.first === first && match.end === end;
    const lemma = isListed ? match.lemma : this.lemmas.ofName(view, first, end, type);
    const entity = entityOver(view, first, end, type, lemma, confidence);
    if (match?.id !== undefined) entity.id = match.id;
    if (end - first > 1) {
      const place = byname?.first ?? (type === "PRS" ? nestedPlaceStart(view, first, end) : undefined);
      if (place !== undefined) entity.nested = [this.entity("GEO", place, byname?.end ?? end, confidence)];
    } else if (!isListed) {
      if (hasDoubtfulLemma(view, first, type)) this.doubtful.push({ entity, guessed: !view.word(first).name });
      if (type === "PRS") this.persons.push(entity);
    }
    return entity;
  }
}

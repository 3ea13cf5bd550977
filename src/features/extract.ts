import { LatinNerError } from "../errors.js";
import type { Document } from "../text/document.js";
import { CAPITAL_MODES, type CapitalMode } from "./capitals/modes.js";
import type { FeatureGroup, FeatureSink } from "./group.js";
import type { TextView } from "./text-view.js";
import { CAPITALISED } from "./words/traits.js";
import type { Vocabulary } from "./words/vocabulary.js";
import type { WordForm } from "./words/word-shape.js";
import type { WordType } from "./words/word-type.js";
import { viewOf } from "./written-view.js";

/** A sink for several groups. `group` is set to the place in their list of the one that is about to emit. */
export interface GroupSink extends FeatureSink {
  group: number;
}

/** The view from which a model with these groups takes its features. */
export function featureView(
  document: Document,
  groups: readonly FeatureGroup[],
  vocabulary: Vocabulary,
  capitals: CapitalMode = "auto",
): TextView {
  if (!CAPITAL_MODES.includes(capitals)) {
    throw new LatinNerError("BAD_ARGUMENT", `capitals is "${capitals}"`, `Choose among ${CAPITAL_MODES.join(", ")}.`);
  }
  const open = groups.find((group) => group.open)?.open ?? viewOf;
  return groups.reduce((view, group) => group.prepare?.(view, capitals) ?? view, open(document, vocabulary));
}

/** Calls the parts of some groups that depend on a word alone. */
export class WordFeatures {
  private readonly forms: FeatureGroup["form"][];
  private readonly capitals: FeatureGroup["capitalised"][];
  private readonly neighbours: FeatureGroup["neighbour"][];

  constructor(groups: readonly FeatureGroup[]) {
    this.forms = groups.map((group) => group.form);
    this.capitals = groups.map((group) => group.capitalised);
    this.neighbours = groups.map((group) => group.neighbour);
  }

  /** The features of a token's own word. `analysed` must be given if it is capitalised. */
  emitOwn(form: WordForm, analysed: WordType | undefined, out: GroupSink): void {
    for (let group = 0; group < this.forms.length; group++) {
      out.group = group;
      this.forms[group]?.(form, out);
      if (analysed?.capitalised) this.capitals[group]?.(analysed, out);
    }
  }

  emitNearby(word: WordType, out: GroupSink): void {
    for (let group = 0; group < this.neighbours.length; group++) {
      out.group = group;
      this.neighbours[group]?.(word, out);
    }
  }
}

/** The context features of all groups over one view. */
export class Context {
  /** By position: 1 where a group has something to say although the word may have no capital. */
  readonly picked: Uint8Array;
  /** Those of the groups that pick words come first. */
  private readonly parts: { group: number; context: NonNullable<FeatureGroup["context"]> }[] = [];
  private readonly pickingParts: number;

  constructor(
    groups: readonly FeatureGroup[],
    private readonly view: TextView,
  ) {
    this.picked = new Uint8Array(view.length);
    for (const [group, { context, picks }] of groups.entries()) {
      if (!context || !picks) continue;
      this.parts.push({ group, context });
      for (const at of picks(view)) this.picked[at] = 1;
    }
    this.pickingParts = this.parts.length;
    for (const [group, { context, picks }] of groups.entries())
      if (context && !picks) this.parts.push({ group, context });
  }

  emit(at: number, out: GroupSink): void {
    const { parts, view } = this;
    const count = view.traits[at] & CAPITALISED ? parts.length : this.picked[at] ? this.pickingParts : 0;
    for (let nth = 0; nth < count; nth++) {
      out.group = parts[nth].group;
      parts[nth].context(view, at, out);
    }
  }
}

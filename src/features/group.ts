import type { Document } from "../text/document.js";
import type { CapitalMode } from "./capitals/modes.js";
import type { Family, FeatureSet } from "./feature-set.js";
import type { TextView } from "./text-view.js";
import type { Vocabulary } from "./words/vocabulary.js";
import type { WordForm } from "./words/word-shape.js";
import type { WordType } from "./words/word-type.js";

/*
 * A token is described by its own word and, if it is notable, by the words around it. Slot `s` is the word at offset
 * `s - 2`. A reach has bit `s` set for each slot in which an attribute of a word counts as a feature.
 */
export const SLOTS = 5;
export const OWN_SLOT = 2;
export const SELF = 0b00100;
/** The next word on either side. */
export const ADJACENT = 0b01010;
/** The next two words on either side. */
export const NEARBY = 0b11011;

/** Takes what a group emits. A feature is a number from the group's `FeatureSet`. Only a neighbour's has a reach. */
export interface FeatureSink {
  add(feature: number, reach?: number): void;
  /** For a feature that has `TEXT` in its name. */
  addText(feature: number, text: string, reach?: number): void;
}

/** A feature, the labels that it speaks for (`O`, `I-PRS`, any `I-`, either `PRS`), and how strongly, in log odds. */
export type Prior = readonly [feature: number, labels: string, weight: number];

/** How many times the L2 penalty some features pay. Those that pay more leave more to the others. */
export interface Penalty {
  families: readonly Pick<Family, "has">[];
  /** For the token's own word and its context. The default is 1. */
  own?: number;
  /** As an attribute of a neighbour. The default is 2. */
  nearby?: number;
  /** In place of `own`, when a model is adapted. The default is 8 times `own`. */
  adapting?: number;
}

/**
 * A named set of features, and all that training needs to know of them. Stored models name the version that they were
 * trained with, so the features that a released version emits never change: a change is a new version.
 */
export interface FeatureGroup {
  name: string;
  version: number;
  features: FeatureSet;
  /** What any Latinist knows, and a small corpus shows too seldom to teach. The labels can overrule all of it. */
  priors?: readonly Prior[];
  penalties?: readonly Penalty[];
  /** Makes the first view of a document, in place of `viewOf`. Only one group of a model may. */
  open?: (document: Document, vocabulary: Vocabulary) => TextView;
  /** Makes, from the view so far, the one that all of a model's groups see. It may change the one that it is given. */
  prepare?: (view: TextView, capitals: CapitalMode) => TextView;
  // The next three depend on the word alone, and are computed once for each word type.
  /** Features of any word. It has not been analysed, and most never are. */
  form?: (form: WordForm, out: FeatureSink) => void;
  /** Further features of a capitalised word. */
  capitalised?: (word: WordType, out: FeatureSink) => void;
  /** What a word says of the notable tokens within the reach of each attribute. */
  neighbour?: (word: WordType, out: FeatureSink) => void;
  /**
   * Features that depend on more than the word, for each capitalised position and each of `picks`. What they need of the
   * whole document comes from `view.noted`: a closure for each document would be compiled again and again.
   */
  context?: (view: TextView, at: number, out: FeatureSink) => void;
  /** The positions that `context` has something to say of, although their words may have no capital. */
  picks?: (view: TextView) => Iterable<number>;
}

const PREFIXES = ["-2:", "-1:", "", "+1:", "+2:"];

/** The feature that an attribute is in a slot: `-1:word=in` means that the word before is `in`. */
export function featureName(attribute: string, slot: number): string {
  return PREFIXES[slot] + attribute;
}

/** The slot of a feature. */
export function slotOf(feature: string): number {
  const slot = feature.charCodeAt(2) === PREFIXES[0].charCodeAt(2) ? PREFIXES.indexOf(feature.slice(0, 3)) : -1;
  return slot < 0 ? OWN_SLOT : slot;
}

/** Where the attribute starts in a feature of this slot. */
export function attributeStart(slot: number): number {
  return PREFIXES[slot].length;
}

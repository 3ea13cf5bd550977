import { Context, type GroupSink, WordFeatures } from "./extract.js";
import { NO_FEATURE } from "./feature-set.js";
import { type FeatureGroup, featureName, OWN_SLOT, type Penalty, SELF, SLOTS } from "./group.js";
import type { TextView } from "./text-view.js";
import type { WordType } from "./words/word-type.js";

const ALL_SLOTS = Array.from({ length: SLOTS }, (_, slot) => slot);
const OWN_SLOT_ONLY = [OWN_SLOT];

/** The slots that describe a token of this word. */
export function slotsOf(word: WordType): readonly number[] {
  return word.notable ? ALL_SLOTS : OWN_SLOT_ONLY;
}

/** Spells out what groups emit, for training, explanation and export. Tagging never builds these names. */
export class FeatureNamer implements GroupSink {
  group = 0;
  /** What their groups declare of the features named so far. */
  readonly penalties = new Map<string, Penalty>();
  private slots: string[][] = [];
  private readonly known = new Map<WordType, string[][]>();
  private readonly words: WordFeatures;

  constructor(private readonly groups: readonly FeatureGroup[]) {
    this.words = new WordFeatures(groups);
  }

  /** The features that a word gives in each slot. */
  ofWord(word: WordType): string[][] {
    const known = this.known.get(word);
    if (known) return known;
    this.slots = ALL_SLOTS.map(() => []);
    this.words.emitOwn(word, word, this);
    this.words.emitNearby(word, this);
    this.known.set(word, this.slots);
    return this.slots;
  }

  ofContext(context: Context, at: number): string[] {
    this.slots = ALL_SLOTS.map(() => []);
    context.emit(at, this);
    return this.slots[OWN_SLOT];
  }

  add(feature: number, reach = SELF): void {
    this.addText(feature, "", reach);
  }

  addText(feature: number, text: string, reach = SELF): void {
    if (feature === NO_FEATURE) return;
    const { features, penalties } = this.groups[this.group];
    const { before, after } = features.nameOf(feature);
    const penalty = penalties?.find(({ families }) => families.some((family) => family.has(feature)));
    for (let slot = 0; slot < SLOTS; slot++) {
      if (!(reach & (1 << slot))) continue;
      const name = featureName(before + text + after, slot);
      this.slots[slot].push(name);
      if (penalty) this.penalties.set(name, penalty);
    }
  }
}

/** All the features of a position, by name. */
export function featureLister(groups: readonly FeatureGroup[], view: TextView): (at: number) => string[] {
  const context = new Context(groups, view);
  const namer = new FeatureNamer(groups);
  return (at) => [
    ...slotsOf(view.word(at)).flatMap((slot) => namer.ofWord(view.word(at + slot - OWN_SLOT))[slot]),
    ...namer.ofContext(context, at),
  ];
}

import type { GroupSink } from "../features/extract.js";
import { NO_FEATURE } from "../features/feature-set.js";
import { attributeStart, SELF, SLOTS, slotOf } from "../features/group.js";
import { Fingerprint, SpellingTable } from "../features/words/spelling-table.js";
import type { Model } from "./model.js";
import { BLOCK, type RowSum } from "./row-sum.js";

const UNRESOLVED = -2;
/** No word or position has nearly so many features. */
const MOST_EMITTED = 1024;

/** A feature that takes a text: the fingerprint of its name up to that, and the rest of its name. */
interface Template {
  before: Fingerprint;
  after: string;
}

/** A sink that notes what a model's groups emit, and then adds up the model's weights for it. */
export class FeatureWeights implements GroupSink {
  group = 0;
  /** Each is a feature, numbered across the groups, or the complement of an attribute; and in its low bits the reach. */
  private readonly emitted = new Int32Array(MOST_EMITTED);
  private count = 0;
  private readonly labelCount: number;
  private readonly state: Float32Array;
  /** The names of the model's features without their slots. */
  private readonly attributes: SpellingTable;
  /** `attribute * SLOTS + slot`: the row of that feature in the weights, or -1. */
  private readonly rows: Int32Array;
  /** For each group, where its features start in the next two. The cell before is that of `NO_FEATURE`. */
  private readonly firsts: Int32Array;
  /** By feature: the attribute, or -1 if the model lacks it. */
  private readonly resolved: Int32Array;
  private readonly templates: (Template | undefined)[];
  private readonly print = new Fingerprint();

  constructor(private readonly model: Model) {
    const { features, groups, state } = model.parameters;
    const { print } = this;
    this.labelCount = model.labels.length;
    this.state = new Float32Array(state.length + BLOCK);
    this.state.set(state);
    this.attributes = new SpellingTable(features.length);
    this.rows = new Int32Array(features.length * SLOTS).fill(-1);
    for (let row = 0; row < features.length; row++) {
      const slot = slotOf(features[row]);
      const known = this.attributes.find(print.take(features[row], attributeStart(slot)));
      this.rows[(known < 0 ? this.attributes.add(print) : known) * SLOTS + slot] = row;
    }
    this.firsts = new Int32Array(groups.length + 1).fill(1);
    for (const [nth, group] of groups.entries()) this.firsts[nth + 1] += this.firsts[nth] + group.features.size;
    this.resolved = new Int32Array(this.firsts[groups.length]).fill(UNRESOLVED);
    for (const first of this.firsts) this.resolved[first + NO_FEATURE] = -1;
    this.templates = new Array(this.resolved.length).fill(undefined);
  }

  /** The row of a feature in the model's weights, or -1 if the model lacks it. */
  rowOf(feature: string): number {
    const slot = slotOf(feature);
    const attribute = this.attributes.find(this.print.take(feature, attributeStart(slot)));
    return attribute < 0 ? -1 : this.rows[attribute * SLOTS + slot];
  }

  /** Forgets what was emitted. */
  begin(): this {
    this.count = 0;
    return this;
  }

  add(feature: number, reach = SELF): void {
    this.emitted[this.count++] = ((this.firsts[this.group] + feature) << SLOTS) | reach;
  }

  addText(feature: number, text: string, reach = SELF): void {
    if (feature === NO_FEATURE) return;
    const number = this.firsts[this.group] + feature;
    const { before, after } = this.templates[number] ?? this.templateOf(number);
    const print = this.print.follow(before, text, 0, text.length);
    if (after.length > 0) print.follow(print, after, 0, after.length);
    const attribute = this.attributes.find(print);
    if (attribute >= 0) this.emitted[this.count++] = (~attribute << SLOTS) | reach;
  }

  /** Adds to `sum` the weights of what was emitted for a slot. */
  addSlot(slot: number, sum: RowSum): void {
    const { emitted, count, resolved, rows, labelCount } = this;
    if (count > MOST_EMITTED) throw new RangeError(`a token has more than ${MOST_EMITTED} features`);
    for (let nth = 0; nth < count; nth++) {
      if (!(emitted[nth] & (1 << slot))) continue;
      const number = emitted[nth] >> SLOTS;
      let attribute = number < 0 ? ~number : resolved[number];
      if (attribute === UNRESOLVED) attribute = this.resolve(number);
      const row = attribute < 0 ? -1 : rows[attribute * SLOTS + slot];
      if (row >= 0) sum.list(row * labelCount);
    }
    sum.addListed(this.state);
  }

  private templateOf(number: number): Template {
    const group = this.firsts.findLastIndex((first) => first <= number);
    const { before, after } = this.model.parameters.groups[group].features.nameOf(number - this.firsts[group]);
    const template = { before: new Fingerprint().take(before), after };
    this.templates[number] = template;
    return template;
  }

  private resolve(number: number): number {
    this.resolved[number] = this.attributes.find(this.templateOf(number).before);
    return this.resolved[number];
  }
}

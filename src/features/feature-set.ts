/** Stands in a feature's name for a piece of the text, such as a word or its suffix. */
export const TEXT = Symbol("text");
/** What `Family.of` gives for a value that the family does not list. Emitting it does nothing. */
export const NO_FEATURE = -1;

type Values = readonly string[];
type Hole = Values | typeof TEXT;
/** A value for each hole that is a list. */
type Choice<Holes> = Holes extends [infer First, ...infer Rest]
  ? First extends readonly (infer Value)[]
    ? [Value, ...Choice<Rest>]
    : Choice<Rest>
  : [];

/** A feature's name on either side of its text. One that takes no text is all in `before`. */
export interface FeatureName {
  before: string;
  after: string;
}

/** Extends the number that some values make by the next value. It is below 0 if any of them is not in its list. */
function extended(number: number, list: Values, value: string): number {
  // The lists are short and their strings are literals, so this compares a few pointers.
  for (let at = 0; at < list.length; at++) if (list[at] === value) return number * list.length + at;
  return -1;
}

function numbering(first: number, lists: readonly Values[]): (...values: string[]) => number {
  const [one, two, three, four] = lists;
  const feature = (number: number): number => (number < 0 ? NO_FEATURE : first + number);
  const byCount: ((...values: string[]) => number)[] = [
    () => first,
    (a) => feature(extended(0, one, a)),
    (a, b) => feature(extended(extended(0, one, a), two, b)),
    (a, b, c) => feature(extended(extended(extended(0, one, a), two, b), three, c)),
    (a, b, c, d) => feature(extended(extended(extended(extended(0, one, a), two, b), three, c), four, d)),
  ];
  return byCount[lists.length];
}

/** The features whose names fit one pattern, such as `Joins=<role>><role>`. They have consecutive numbers. */
export class Family<Chosen extends string[] = string[]> {
  readonly size: number;
  /** The number of the feature with these values, one for each list. */
  readonly of: (...values: Chosen) => number;

  constructor(
    readonly first: number,
    private readonly parts: readonly string[],
    private readonly holes: readonly Hole[],
  ) {
    const lists = holes.filter((hole) => hole !== TEXT);
    if (lists.length > 4) throw new RangeError("a family has at most four lists of values");
    this.size = lists.reduce((size, { length }) => size * length, 1);
    this.of = numbering(first, lists);
  }

  has(feature: number): boolean {
    return feature >= this.first && feature < this.first + this.size;
  }

  nameOf(feature: number): FeatureName {
    const sides = [this.parts[0]];
    let stride = this.size;
    this.holes.forEach((hole, nth) => {
      if (hole === TEXT) sides.push("");
      else {
        stride /= hole.length;
        sides[sides.length - 1] += hole[Math.floor((feature - this.first) / stride) % hole.length];
      }
      sides[sides.length - 1] += this.parts[nth + 1];
    });
    return { before: sides[0], after: sides[1] ?? "" };
  }
}

/**
 * Numbers the features of one group. A group emits the numbers, which each model resolves to its weights once. Training,
 * explanation and export turn the same numbers into names.
 */
export class FeatureSet {
  size = 0;
  private readonly families: Pick<Family, "has" | "nameOf">[] = [];
  private readonly names: (FeatureName | undefined)[] = [];

  /** A tag for a template whose holes are lists of values, and at most once `TEXT`. */
  family<const Holes extends Hole[]>(parts: readonly string[], ...holes: Holes): Family<Choice<Holes> & string[]> {
    const family = new Family<Choice<Holes> & string[]>(this.size, parts, holes);
    this.families.push(family);
    this.size += family.size;
    return family;
  }

  /** The number of a feature with a fixed name. */
  single(name: string): number {
    return this.family([name]).first;
  }

  nameOf(feature: number): FeatureName {
    const name = this.names[feature] ?? this.families.find((family) => family.has(feature))?.nameOf(feature);
    if (!name) throw new RangeError(`feature ${feature} was never declared`);
    this.names[feature] = name;
    return name;
  }
}

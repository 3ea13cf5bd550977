import type { FirstReading } from "./first-reading.js";

/** A first answer that is surer than this does not give way to one correction of its lemma. */
export const SURE = 0.9;
/** It does to this many more corrections than confirmations. So many names are the fewest that can show a new type. */
const AMPLE = 3;
/** A tagger that has seen only gods takes every person for one. So many lemmas must be confirmed for each example. */
const COUNTER_EXAMPLES = 10;
const AMPLE_COUNTER_EXAMPLES = 100;
/** Each corrected name after the first overturns answers on other lemmas whose odds are this much higher. */
const ODDS_A_LEMMA = 0.25;

const typeOf = (label: string): string => label.slice(2);

function raise(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function gather(lemmas: Map<string, Set<number>>, key: string, lemma: number): void {
  lemmas.set(key, (lemmas.get(key) ?? new Set<number>()).add(lemma));
}

/** What a scholar's decisions say about the first reading, and so how far a retraining may depart from it. */
export class Evidence {
  /** By lemma and label: how many tokens were given it, and how many of those had another at first. */
  private readonly given = new Map<string, number>();
  private readonly changed = new Map<string, number>();
  private readonly corrected = new Set<number>();
  /** For each type that the first tagger lacks, the lemmas that were given it. */
  private readonly examples = new Map<string, Set<number>>();
  /** For each type, and for none, the lemmas whose first answer it was and stayed. */
  private readonly confirmed = new Map<string, Set<number>>();

  /** `types` are those that the first tagger could give. */
  constructor(private readonly types: readonly string[]) {}

  private isNew(label: string): boolean {
    return label !== "O" && !this.types.includes(typeOf(label));
  }

  /** The scholar has given `token` this label. If it `continues` a correction, it is no further example. */
  add(reading: FirstReading, token: number, label: string, continues: boolean): void {
    const lemma = reading.lemmas[token];
    raise(this.given, `${lemma} ${label}`);
    if (label === reading.labels[token]) {
      gather(this.confirmed, typeOf(label), lemma);
      return;
    }
    raise(this.changed, `${lemma} ${label}`);
    if (continues) return;
    this.corrected.add(lemma);
    if (this.isNew(label)) gather(this.examples, typeOf(label), lemma);
  }

  /** Whether the scholar has shown both what has the `added` type and what keeps the `first`. */
  private isToldApart(added: string, first: string): boolean {
    const examples = this.examples.get(added)?.size ?? 0;
    const needed = Math.min(COUNTER_EXAMPLES * examples, AMPLE_COUNTER_EXAMPLES);
    return examples >= AMPLE && (this.confirmed.get(first)?.size ?? 0) >= needed;
  }

  /** Whether the decisions are reason enough to give an undecided token another label than its first. */
  supports(reading: FirstReading, token: number, label: string): boolean {
    const lemma = reading.lemmas[token];
    const lead =
      (this.changed.get(`${lemma} ${label}`) ?? 0) - (this.given.get(`${lemma} ${reading.labels[token]}`) ?? 0);
    const sureness = reading.sureness[token];
    if (lead >= AMPLE || (lead > 0 && (sureness < SURE || reading.unknown[token] || this.isNew(label)))) return true;
    if (this.isNew(label)) return this.isToldApart(typeOf(label), typeOf(reading.labels[token]));
    return sureness < (1 - sureness) * ODDS_A_LEMMA * (this.corrected.size - 1);
  }
}

import { type Column, column, Numbering, type PackedStrings, packStrings, Strings } from "./columns.js";
import type { Orthography } from "./orthography.js";
import { ENCLITIC_CLASS, type EndingRow, ruleId, segmentsIn, urnOf, withoutHyphens } from "./tables.js";
import { type Tag, tagOf } from "./tag.js";
import { type PackedTrie, packTrie, reversed, Trie } from "./trie.js";

/** Rules are numbered in table order. `entries` holds the rule of each entry of the trie. */
export interface PackedEndings {
  classNames: string[];
  /** The identifiers that the table gave, by rule. */
  ids: [number, string][];
  feats: PackedStrings;
  spellings: PackedStrings;
  ruleClass: Column;
  ruleFeats: Column;
  ruleSpelling: Column;
  ruleRare: Column;
  trie: PackedTrie;
  entries: Column;
}

export function packEndings(rows: readonly EndingRow[], orthography: Orthography): PackedEndings {
  const [classes, feats, spellings] = [new Numbering<string>(), new Numbering<string>(), new Numbering<string>()];
  const { trie, values } = packTrie(
    rows.flatMap((row, rule) =>
      row.class === ENCLITIC_CLASS
        ? []
        : orthography.endingKeys(row.ending).map((key): [string, number] => [reversed(key), rule]),
    ),
  );
  return {
    ruleClass: column(rows.map((row) => classes.of(row.class))),
    ruleFeats: column(rows.map((row) => feats.of(tagOf(row.features).feats))),
    ruleSpelling: column(rows.map((row) => spellings.of(row.ending))),
    ruleRare: column(rows.map((row) => Number(row.rare ?? false))),
    classNames: classes.values,
    ids: rows.flatMap((row, rule): [number, string][] => (row.id === undefined ? [] : [[rule, row.id]])),
    feats: packStrings(feats.values),
    spellings: packStrings(spellings.values),
    trie,
    entries: column(values),
  };
}

export class Rule {
  /** The ending as one string. */
  readonly ending: string;
  readonly segments: readonly string[];
  readonly tag: Tag;
  private cachedUrn?: string;

  constructor(readonly row: EndingRow) {
    this.ending = withoutHyphens(row.ending);
    this.segments = segmentsIn(row.ending);
    this.tag = tagOf(row.features);
  }

  get urn(): string {
    this.cachedUrn ??= urnOf("rules", ruleId(this.row));
    return this.cachedUrn;
  }
}

/** The rules of inflection, found from the end of a word backwards. */
export class EndingIndex {
  readonly trie: Trie;
  readonly classes: ReadonlyMap<string, number>;
  private readonly feats: Strings;
  private readonly spellings: Strings;
  private readonly ids: Map<number, string>;
  private readonly rules: (Rule | undefined)[];
  private nodesByClass: number[][] | undefined = undefined;

  constructor(private readonly packed: PackedEndings) {
    this.trie = new Trie(packed.trie);
    this.classes = new Map(packed.classNames.map((name, number) => [name, number]));
    this.feats = new Strings(packed.feats);
    this.spellings = new Strings(packed.spellings);
    this.ids = new Map(packed.ids);
    this.rules = new Array(packed.ruleClass.length);
  }

  private rule(number: number): Rule {
    const { classNames, ruleClass, ruleFeats, ruleSpelling, ruleRare } = this.packed;
    this.rules[number] ??= new Rule({
      class: classNames[ruleClass[number]],
      ending: this.spellings.at(ruleSpelling[number]),
      features: this.feats.at(ruleFeats[number]),
      rare: ruleRare[number] === 1,
      id: this.ids.get(number),
    });
    return this.rules[number];
  }

  /** One bit for each node of the trie: whether a rule of one of these classes has the ending that leads to it. */
  nodesOf(classNumbers: readonly number[]): Uint8Array {
    this.nodesByClass ??= this.findNodes();
    const nodes = new Uint8Array((this.trie.labels.length >> 3) + 1);
    for (const number of classNumbers)
      for (const node of this.nodesByClass[number]) nodes[node >> 3] |= 1 << (node & 7);
    return nodes;
  }

  private findNodes(): number[][] {
    const { entries, ruleClass, classNames } = this.packed;
    const nodes = classNames.map((): number[] => []);
    for (let entry = 0, node = 0; entry < entries.length; entry++) {
      while (entry >= this.trie.firstEntry[node + 1]) node++;
      nodes[ruleClass[entries[entry]]].push(node);
    }
    return nodes;
  }

  /** The rules of the classes marked in `takes` whose ending leads to `node`. */
  rulesAt(node: number, takes: Uint8Array): Rule[] {
    const { entries, ruleClass } = this.packed;
    const found: Rule[] = [];
    for (let entry = this.trie.firstEntry[node]; entry < this.trie.firstEntry[node + 1]; entry++) {
      if (takes[ruleClass[entries[entry]]] === 1) found.push(this.rule(entries[entry]));
    }
    return found;
  }

  /** The rules of one class, in table order. */
  rulesOf(className: string): Rule[] {
    const wanted = this.classes.get(className) ?? -1;
    const { ruleClass } = this.packed;
    const found: Rule[] = [];
    for (let rule = ruleClass.indexOf(wanted); rule >= 0; rule = ruleClass.indexOf(wanted, rule + 1))
      found.push(this.rule(rule));
    return found;
  }

  rows(): EndingRow[] {
    return Array.from(this.packed.ruleClass, (_, number) => ({ ...this.rule(number).row }));
  }
}

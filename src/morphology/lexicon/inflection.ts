import { numberShare, RARE_SHARE, tagShare } from "../analysis/likelihood.js";
import type { EndingIndex, Rule } from "./ending-index.js";
import { type StemRow, stemIdSuffix, wordsIn } from "./tables.js";
import { type Features, type Gender, hasFeatures, parseFeatures, type Tag, tagOf, unionOf } from "./tag.js";

/** All of a stem's row that decides how it inflects. Some hundreds of these serve the whole lexicon. */
export type InflectionRow = Pick<StemRow, "upos" | "gender" | "class" | "features" | "lacks" | "rare">;

/** One place in a paradigm. `share` is its part of the lexeme's occurrences. */
export interface Cell {
  rule: Rule;
  tag: Tag;
  rare: boolean;
  share: number;
}

export function inflectionRow(row: InflectionRow): InflectionRow {
  return {
    upos: row.upos,
    gender: row.gender || undefined,
    class: row.class,
    features: row.features || undefined,
    lacks: row.lacks || undefined,
    rare: row.rare || undefined,
  };
}

const NO_CELLS: readonly Cell[] = [];

/** Joins a kind of stem to the rules that it takes. Analysis, generation and guessing all go through it. */
export class Inflection {
  readonly row: InflectionRow;
  readonly classNames: readonly string[];
  readonly genders: readonly Gender[];
  readonly idSuffix: string;
  /** 1 for each class of ending that it takes, by number. */
  private readonly takes: Uint8Array;
  /** See `EndingIndex.nodesOf`. */
  private readonly nodes: Uint8Array;
  private readonly stemTag: Tag;
  private readonly genderTags: readonly Tag[];
  private readonly lacks: readonly Features[];
  private readonly oneNumber: boolean;
  private readonly byEnding = new Map<number, readonly Cell[]>();
  private all: readonly Cell[] | undefined = undefined;

  constructor(
    row: InflectionRow,
    private readonly endings: EndingIndex,
  ) {
    this.row = inflectionRow(row);
    this.classNames = wordsIn(row.class);
    this.genders = Object.freeze(wordsIn(row.gender) as Gender[]);
    this.idSuffix = stemIdSuffix(row);
    this.takes = new Uint8Array(endings.classes.size);
    const classNumbers = this.classNames.flatMap((name) => endings.classes.get(name) ?? []);
    for (const number of classNumbers) this.takes[number] = 1;
    this.nodes = endings.nodesOf(classNumbers);
    this.stemTag = tagOf(row.features ?? "");
    this.genderTags = this.genders.map((gender) => tagOf(`Gender=${gender}`));
    this.lacks = wordsIn(row.lacks).map(parseFeatures);
    this.oneNumber = wordsIn(row.lacks).some((lack) => lack === "Number=Sing" || lack === "Number=Plur");
  }

  private cellsOf(rules: readonly Rule[]): readonly Cell[] {
    const cells: Cell[] = [];
    for (const rule of rules) {
      const own = unionOf(rule.tag, this.stemTag);
      // The features of a form that is listed whole are in its stem's row.
      const ranked = rule.tag.feats === "" ? own : rule.tag;
      const rare = Boolean(rule.row.rare || this.row.rare);
      const number = this.oneNumber ? 1 : numberShare(ranked, this.row.upos === "PROPN");
      const share = tagShare(ranked) * number * (rare ? RARE_SHARE : 1);
      const tags =
        own.gender === undefined && this.genderTags.length > 0
          ? this.genderTags.map((gender) => unionOf(own, gender))
          : [own];
      for (let order = 0; order < tags.length; order++) {
        const tag = tags[order];
        if (!this.lacks.some((lack) => hasFeatures(tag.features, lack)))
          cells.push({ rule, tag, rare, share: share / (order + 1) });
      }
    }
    return cells.length === 0 ? NO_CELLS : cells;
  }

  /** The cells whose ending leads to `node` in the trie of endings. */
  cellsAt(node: number): readonly Cell[] {
    if (!(this.nodes[node >> 3] & (1 << (node & 7)))) return NO_CELLS;
    return this.byEnding.get(node) ?? this.findCells(node);
  }

  private findCells(node: number): readonly Cell[] {
    const cells = this.cellsOf(this.endings.rulesAt(node, this.takes));
    this.byEnding.set(node, cells);
    return cells;
  }

  /** The whole paradigm, in table order. */
  cells(): readonly Cell[] {
    this.all ??= this.cellsOf(this.classNames.flatMap((name) => this.endings.rulesOf(name)));
    return this.all;
  }
}

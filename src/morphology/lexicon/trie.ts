import { type Column, column, offsets } from "./columns.js";

/** Nodes are numbered breadth first, so a node's children are adjacent, and so are its entries. The root is 0. */
export interface PackedTrie {
  labels: Column;
  childCounts: Column;
  entryCounts: Column;
}

export const NO_NODE = -1;

/** A trie of the keys, and the values in the order of its entries. Values with one key keep their order. */
export function packTrie<Value>(pairs: readonly [string, Value][]): { trie: PackedTrie; values: Value[] } {
  const sorted = [...pairs].sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
  const queue = [{ from: 0, to: sorted.length, depth: 0 }];
  const labels = [0];
  const childCounts: number[] = [];
  const entryCounts: number[] = [];
  const values: Value[] = [];
  for (const { from, to, depth } of queue) {
    let at = from;
    while (at < to && sorted[at][0].length === depth) values.push(sorted[at++][1]);
    entryCounts.push(at - from);
    const before = queue.length;
    while (at < to) {
      const start = at;
      const label = sorted[at][0].charCodeAt(depth);
      while (at < to && sorted[at][0].charCodeAt(depth) === label) at++;
      labels.push(label);
      queue.push({ from: start, to: at, depth: depth + 1 });
    }
    childCounts.push(queue.length - before);
  }
  return {
    trie: { labels: column(labels), childCounts: column(childCounts), entryCounts: column(entryCounts) },
    values,
  };
}

export function reversed(key: string): string {
  let backwards = "";
  for (let at = key.length - 1; at >= 0; at--) backwards += key[at];
  return backwards;
}

export class Trie {
  readonly labels: Column;
  /** The children of `node` run from `firstChild[node]` up to `firstChild[node + 1]`. */
  readonly firstChild: Uint32Array;
  /** Its entries run from `firstEntry[node]` up to `firstEntry[node + 1]`. */
  readonly firstEntry: Uint32Array;

  constructor({ labels, childCounts, entryCounts }: PackedTrie) {
    this.labels = labels;
    this.firstChild = offsets(childCounts, 1);
    this.firstEntry = offsets(entryCounts);
  }

  child(node: number, label: number): number {
    const { labels, firstChild } = this;
    for (let child = firstChild[node], end = firstChild[node + 1]; child < end; child++) {
      if (labels[child] === label) return child;
    }
    return NO_NODE;
  }

  /** The node that `letters` lead to from `node`. */
  follow(node: number, letters: string): number {
    let reached = node;
    for (let at = 0; at < letters.length && reached !== NO_NODE; at++) {
      reached = this.child(reached, letters.charCodeAt(at));
    }
    return reached;
  }

  hasEntries(node: number): boolean {
    return this.firstEntry[node] < this.firstEntry[node + 1];
  }
}

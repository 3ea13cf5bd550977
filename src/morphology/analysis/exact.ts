import { type Enclitic, hostOf, type Lexicon, NO_ENCLITIC } from "../lexicon/lexicon.js";
import { addReading, heaviest, type Reading, readingOf } from "../lexicon/reading.js";
import type { StemIndex } from "../lexicon/stem-index.js";
import { NO_NODE } from "../lexicon/trie.js";

/** Adds the readings of the stems at a node of a layer's trie with the ending at a node of theirs. */
function join(layer: StemIndex, node: number, ending: number, enclitic: Enclitic, readings: Reading[]): void {
  const { firstEntry } = layer.trie;
  for (let entry = firstEntry[node]; entry < firstEntry[node + 1]; entry++) {
    const cells = layer.cellsAt(entry, ending);
    if (cells.length === 0) continue;
    const stem = layer.stemAt(entry);
    for (let nth = 0; nth < cells.length; nth++) {
      const cell = cells[nth];
      if (enclitic !== NO_ENCLITIC && !enclitic.follows(stem.lexeme, cell.tag)) continue;
      const weight = stem.lexeme.frequency * cell.share * enclitic.share;
      addReading(readings, readingOf(stem, cell, enclitic.key, "exact", weight));
    }
  }
}

/** Adds each way to read `key` as a stem and an ending that it takes. */
function collect(lexicon: Lexicon, key: string, enclitic: Enclitic, readings: Reading[]): void {
  const end = key.length;
  const endings = lexicon.endings.trie;
  // For each length, the node that so many letters from the end of the word reach in the trie of endings.
  const endingNodes: number[] = [];
  for (let node = 0; node !== NO_NODE; ) {
    const length = endingNodes.push(node);
    node = length <= end ? endings.child(node, key.charCodeAt(end - length)) : NO_NODE;
  }
  for (let depth = 0; depth < lexicon.layers.length; depth++) {
    const layer = lexicon.layers[depth];
    for (let length = 0, node = 0; node !== NO_NODE; length++) {
      if (end - length < endingNodes.length && endings.hasEntries(endingNodes[end - length])) {
        join(layer, node, endingNodes[end - length], enclitic, readings);
      }
      node = length < end ? layer.trie.child(node, key.charCodeAt(length)) : NO_NODE;
    }
  }
}

function collectAll(lexicon: Lexicon, letterKey: string, enclitic: Enclitic, readings: Reading[]): void {
  const keys = lexicon.orthography.wordKeys(letterKey);
  for (let nth = 0; nth < keys.length; nth++) collect(lexicon, keys[nth], enclitic, readings);
}

/**
 * Every reading that the tables give a word, unsorted. A word that can be read whole is split from an enclitic only if
 * that is likelier: `mene` is, and `Scipione` and `itaque` are not.
 */
export function exactReadings(lexicon: Lexicon, letterKey: string): Reading[] {
  const whole: Reading[] = [];
  const split: Reading[] = [];
  collectAll(lexicon, letterKey, NO_ENCLITIC, whole);
  for (let nth = 0; nth < lexicon.enclitics.length; nth++) {
    const enclitic = lexicon.enclitics[nth];
    const host = hostOf(letterKey, enclitic);
    if (host === "") continue;
    collectAll(lexicon, host, enclitic, split);
    // In `opust` one s serves both `opus` and `st`.
    if (enclitic.key[0] === "s") collectAll(lexicon, `${host}s`, enclitic, split);
  }
  if (split.length > 0 && heaviest(split) > heaviest(whole)) whole.push(...split);
  return whole;
}

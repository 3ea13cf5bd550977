import { PRAENOMINA } from "../text/abbreviations.js";
import type { Document } from "../text/document.js";
import { findOpenings, INSIDE, OPENS_LINE } from "../text/openings.js";
import type { Variety } from "./document/variety.js";
import { type Columns, REACH, type Sequence, TextView } from "./text-view.js";
import { CAPITALISED, EDITORIAL, WORD } from "./words/traits.js";
import type { Vocabulary } from "./words/vocabulary.js";

/** How many more of the words that open a line have a capital than lack one. */
function lineStartBalance({ traits, openings }: Columns): number {
  let balance = 0;
  for (let at = openings.indexOf(OPENS_LINE); at >= 0; at = openings.indexOf(OPENS_LINE, at + 1)) {
    if (traits[at] & WORD) balance += traits[at] & CAPITALISED ? 1 : -1;
  }
  return balance;
}

/** In prose that is merely wrapped, and in verse printed without them, a capital at the start of a line is telling. */
function trustLineStarts(columns: Columns): void {
  if (lineStartBalance(columns) >= 0) return;
  const { openings } = columns;
  for (let at = openings.indexOf(OPENS_LINE); at >= 0; at = openings.indexOf(OPENS_LINE, at + 1)) openings[at] = INSIDE;
}

/** The praenomen that a token and the stop after it spell, in a document whose tokens were given. */
function dividedPraenomen({ text, tokens: { starts, ends } }: Document, token: number, vocabulary: Vocabulary): number {
  if (text.slice(starts[token + 1], ends[token + 1]) !== ".") return -1;
  const { folded, spelling } = vocabulary.word(text.slice(starts[token], ends[token]));
  return PRAENOMINA.has(folded) ? vocabulary.word(`${spelling}.`).index : -1;
}

/** Gives positions from `first` on to the words of one sentence, and returns their end. */
function placeSentence(
  document: Document,
  sentence: number,
  byToken: Pick<Columns, "indices" | "openings">,
  vocabulary: Vocabulary,
  { indices, traits, tokens, openings }: Columns,
  first: number,
): number {
  const { sentences, tokenised } = document;
  const end = sentences[sentence + 1];
  let at = first;
  for (let token = sentences[sentence]; token < end; token++) {
    const praenomen = tokenised && token + 2 < end ? dividedPraenomen(document, token, vocabulary) : -1;
    const index = praenomen >= 0 ? praenomen : byToken.indices[token];
    const own = vocabulary.spellings.traits[index];
    if (own & EDITORIAL) continue;
    tokens[at] = token;
    openings[at] = byToken.openings[token];
    traits[at] = own;
    indices[at++] = index;
    if (praenomen >= 0) byToken.openings[++token + 1] = INSIDE;
  }
  return at;
}

/** The document with its capitals as they are written. */
export function viewOf(document: Document, vocabulary: Vocabulary, variety: Variety = "classical"): TextView {
  const { sentences } = document;
  const tokenCount = document.tokens.starts.length;
  const size = tokenCount + REACH * sentences.length;
  const room = {
    indices: new Int32Array(size).fill(vocabulary.boundary.index),
    traits: new Uint16Array(size),
    tokens: new Int32Array(size).fill(-1),
    openings: new Uint8Array(size),
  };
  const byToken = {
    indices: vocabulary.indicesOf(document),
    // An inscription has no sentences, and its lines break anywhere.
    openings: variety === "inscription" ? new Uint8Array(tokenCount).fill(INSIDE) : findOpenings(document),
  };
  const sequences: Sequence[] = [];
  let at = REACH;
  for (let sentence = 0; sentence + 1 < sentences.length; sentence++) {
    const end = placeSentence(document, sentence, byToken, vocabulary, room, at);
    sequences.push({ first: at, end });
    at = end + REACH;
  }
  const columns = {
    indices: room.indices.subarray(0, at),
    traits: room.traits.subarray(0, at),
    tokens: room.tokens.subarray(0, at),
    openings: room.openings.subarray(0, at),
  };
  trustLineStarts(columns);
  return new TextView(document, vocabulary, sequences, columns, variety);
}

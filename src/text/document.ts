/** A stretch of `Document.text`, in UTF-16 units. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Entity extends Span {
  type: string;
  /** Always `document.text.slice(start, end)`. */
  text: string;
  /** The dictionary form of the whole name. Labels read from a file may lack it. */
  lemma?: string;
  /** The CRF's probability of exactly this span and type. Labels read from a file may lack it. */
  confidence?: number;
  /** The identifier that a user's gazetteer gives this name. */
  id?: string;
  /** The CTS URN of the passage, or else its number (`1.7.2`), where the source has passages. */
  citation?: string;
  /** The names within this one, such as the place in `Guido de Montiniaco`. Absent if there are none. */
  nested?: Entity[];
  /** Which place or person this is. Only after linking, and absent where that is not known. */
  referent?: Referent;
}

/** The place, people or person that a name stands for. */
export interface Referent {
  /** The user's id, else a Pleiades URI, else a readable key that is stable for the same input. */
  id: string;
  /** The heading in an index: `Pompeius Magnus, Cn.` */
  label: string;
  confidence: number;
  coordinates?: [longitude: number, latitude: number];
  /** Wikidata, where a source table gives it. */
  sameAs?: string[];
}

/** A stretch of a labelled document whose labels are not known. */
export interface Gap extends Span {
  /** The stretch is exactly one name, and only its type is unknown. */
  isName?: boolean;
}

/** A citable unit. It runs from `start` to the start of the next. */
export interface Passage {
  start: number;
  /** Such as `1.7.2`; empty for text outside every numbered unit. */
  reference: string;
}

/** A syntactic word, as in CoNLL-U. An absent field is not annotated. */
export interface Word {
  form: string;
  lemma?: string;
  upos?: string;
  /** In CoNLL-U's spelling: `Case=Nom|Number=Sing`. */
  feats?: string;
}

/** Token `i` is `text.slice(starts[i], ends[i])`. An enclitic stays in its host's token. */
export interface Tokens {
  starts: Uint32Array;
  ends: Uint32Array;
}

/** What a reader keeps so that the writer of the same format loses nothing. Each format extends it. */
export interface Source {
  format: string;
}

/** What every reader makes and every writer takes. Treat it as immutable: tagging returns a new one. */
export interface Document {
  id: string;
  text: string;
  tokens: Tokens;
  /** Sentence `s` holds tokens `sentences[s]` up to `sentences[s + 1]`. The last element is the token count. */
  sentences: Uint32Array;
  /** The tokens came with the input. An entity then covers whole tokens, enclitics included. */
  tokenised: boolean;
  /** In text order, and never overlapping. */
  entities: Entity[];
  /** The document carries labels: a token outside every entity and gap is known to be no name. */
  labelled: boolean;
  /** The linker has seen the document: a name without a `referent` is one that it could not identify. */
  linked?: boolean;
  /** @internal The tokens whose label in the file was an `I-` that continued nothing. Strict scoring needs them. */
  strayInside?: number[];
  /** In text order. */
  gaps?: Gap[];
  /** Stretches in another language, marked by the source or detected, in text order. They hold no entities. */
  foreign?: Span[];
  /** The CTS URN of the edition, with no passage. */
  urn?: string;
  /** In text order. */
  passages?: Passage[];
  /** For each token, its annotated syntactic words: more than one for a multiword token. */
  words?: Word[][];
  source?: Source;
}

/** Each entity, followed by those within it. */
export function withNested(entities: readonly Entity[]): Entity[] {
  return entities.flatMap((entity) => (entity.nested ? [entity, ...withNested(entity.nested)] : entity));
}

/** Whether the linker has seen a document, here or before it was written to a file. */
export function isLinked({ linked, entities }: Document): boolean {
  return linked ?? withNested(entities).some(({ referent }) => referent !== undefined);
}

export function tokenCount(document: Document): number {
  return document.tokens.starts.length;
}

export function sentenceCount(document: Document): number {
  return document.sentences.length - 1;
}

export function tokenText(document: Document, token: number): string {
  return document.text.slice(document.tokens.starts[token], document.tokens.ends[token]);
}

export function sentenceWords(document: Document, sentence: number): string[] {
  const first = document.sentences[sentence];
  return Array.from({ length: document.sentences[sentence + 1] - first }, (_, at) => tokenText(document, first + at));
}

export function sentenceSpan({ tokens, sentences }: Document, sentence: number): Span {
  return { start: tokens.starts[sentences[sentence]], end: tokens.ends[sentences[sentence + 1] - 1] };
}

/** The first index below `length` that passes `test`, which must fail on a prefix and pass on the rest. */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The tokens that overlap `span`: from `first` up to, and not including, `end`. */
export function tokensIn({ tokens: { starts, ends } }: Document, span: Span): { first: number; end: number } {
  return {
    first: firstIndex(ends.length, (token) => ends[token] > span.start),
    end: firstIndex(starts.length, (token) => starts[token] >= span.end),
  };
}

/** The sentence that holds `token`. */
export function sentenceOf({ sentences }: Document, token: number): number {
  return firstIndex(sentences.length, (sentence) => sentences[sentence] > token) - 1;
}

/** The passage reference at `offset`, such as `1.7.2`. */
export function referenceAt({ passages }: Document, offset: number): string | undefined {
  if (!passages) return undefined;
  const after = firstIndex(passages.length, (index) => passages[index].start > offset);
  return (after > 0 && passages[after - 1].reference) || undefined;
}

/** The CTS URN at `offset`, or else the passage reference. */
export function citationAt(document: Document, offset: number): string | undefined {
  const reference = referenceAt(document, offset);
  return document.urn && reference ? `${document.urn}:${reference}` : (reference ?? document.urn);
}

/** An entity over `start` to `end`, with its text and, where the document has one, its citation. */
export function entityAt(document: Document, type: string, start: number, end: number): Entity {
  const entity: Entity = { type, text: document.text.slice(start, end), start, end };
  const citation = citationAt(document, start);
  if (citation !== undefined) entity.citation = citation;
  return entity;
}

import { type Container, readContainer } from "../storage/container.js";
import { StringList } from "../storage/string-list.js";
import { GAZETTEER_FILE, RECORD_BYTES, SHARE_STEPS } from "./gazetteer-file.js";
import {
  type GazetteerEntry,
  NAME_KINDS,
  NAME_MARKS,
  NAME_SOURCES,
  type NameEntry,
  type NameMark,
  type SupplementaryEntry,
} from "./name-entry.js";

export type { NameEntry, NameKind, SupplementaryEntry } from "./name-entry.js";

/** Not `-ne`, which would make `Dione` a form of `Dio`. */
const ENCLITIC = /q?ue$/;

/** About as many names as a long work has. */
const KEPT_ENTRIES = 4000;

function phrasesOf(container: Container): GazetteerEntry[] {
  const rows = (container.header as { phrases?: unknown } | null)?.phrases;
  const isPair = (row: unknown): row is [string, string] =>
    Array.isArray(row) && typeof row[0] === "string" && typeof row[1] === "string";
  if (!Array.isArray(rows) || !rows.every(isPair)) throw container.damaged("its names of several words cannot be read");
  return rows.map(([name, type]) => ({ name, type }));
}

/** What is known about each name of the lexicon. It is searched in the bytes that it was loaded from. */
export class Gazetteer {
  /** Well-known names of several words. `new UserList(morphology, phrases)` finds them by lemma. */
  readonly phrases: readonly GazetteerEntry[];
  private readonly ids: StringList;
  private readonly lemmas: StringList;
  private readonly forms: StringList;
  private readonly records: Uint8Array;
  private readonly bases: Int32Array;
  private readonly frequencies: Float32Array;
  private readonly formNames: Uint32Array;
  private readonly entries = new Map<string, NameEntry>();

  private constructor(container: Container) {
    this.phrases = phrasesOf(container);
    this.ids = new StringList(container, "ids");
    this.lemmas = new StringList(container, "lemmas");
    this.forms = new StringList(container, "forms");
    this.records = container.section("records", "u8");
    this.bases = container.section("bases", "i32");
    this.frequencies = container.section("frequencies", "f32");
    this.formNames = container.section("formNames", "u32");
    const rows = this.ids.length + this.lemmas.length;
    const columns = [this.records.length / RECORD_BYTES, this.bases.length, this.frequencies.length];
    if (columns.some((length) => length !== rows) || this.formNames.length !== this.forms.length) {
      throw container.damaged("its sections differ in length");
    }
  }

  static fromBytes(bytes: Uint8Array, file?: string): Gazetteer {
    return new Gazetteer(readContainer(GAZETTEER_FILE, bytes, file));
  }

  entry(lexemeId: string): Readonly<NameEntry> | undefined {
    const known = this.entries.get(lexemeId);
    const row = known ? undefined : this.ids.find(lexemeId);
    if (row === undefined) return known;
    const entry = this.entryAt(row);
    if (this.entries.size >= KEPT_ENTRIES) this.entries.clear();
    this.entries.set(lexemeId, entry);
    return entry;
  }

  /**
   * The name outside the lexicon that a form belongs to, with or without `-que` or `-ve`. The form may have readings
   * in the lexicon too, and `frequency` weighs this entry against theirs.
   */
  supplementary(foldedForm: string): SupplementaryEntry | undefined {
    const host = foldedForm.endsWith("ue") ? foldedForm.replace(ENCLITIC, "") : undefined;
    const form = this.forms.find(foldedForm) ?? (host === undefined ? undefined : this.forms.find(host));
    if (form === undefined) return undefined;
    const name = this.formNames[form];
    return { ...this.entryAt(this.ids.length + name), lemma: this.lemmas.at(name) };
  }

  private entryAt(row: number): NameEntry {
    const { records } = this;
    const at = row * RECORD_BYTES;
    const has = (mark: NameMark): boolean => (records[at + 5] & (1 << NAME_MARKS.indexOf(mark))) !== 0;
    const entry: NameEntry = {
      prs: records[at] / SHARE_STEPS,
      geo: records[at + 1] / SHARE_STEPS,
      grp: records[at + 2] / SHARE_STEPS,
      source: NAME_SOURCES[records[at + 4]],
      kind: NAME_KINDS[records[at + 3]],
      praenomen: has("praenomen"),
      nomen: has("nomen"),
      cognomen: has("cognomen"),
      commonWord: has("commonWord"),
      forename: has("forename"),
      surname: has("surname"),
      tribe: has("tribe"),
      natural: has("natural"),
      frequency: this.frequencies[row],
    };
    if (this.bases[row] >= 0) entry.base = this.ids.at(this.bases[row]);
    return entry;
  }
}

import { inFile, LatinNerError } from "../errors.js";
import { hasNodeLibraries, onlyInNode } from "./codecs.js";
import { type DecodeOptions, decodeText } from "./decode.js";
import { harmless } from "./escape.js";
import { placeAt, splitLines } from "./lines.js";

export interface TableLayout<Column extends string> {
  /** Each column with the other headings it may have. Letter case, spaces, `_` and `-` do not matter. */
  columns: Readonly<Record<Column, readonly string[]>>;
  /** The header is the first line that names all of these. */
  required: readonly NoInfer<Column>[];
}

export interface TableRow<Column extends string> {
  /** The line of the file on which the row starts. */
  line: number;
  /** Trimmed; empty for a column that the table lacks. */
  cells: Record<Column, string>;
  afterEmptyRow: boolean;
}

export interface Table<Column extends string> {
  /** The columns that the header names. */
  found: ReadonlySet<Column>;
  rows: TableRow<Column>[];
}

interface Header<Column extends string> {
  /** Counted from 0. */
  line: number;
  delimiter: string | RegExp;
  width: number;
  positions: Map<Column, number>;
}

/** The last two are for tables in which an editor has turned tabs into spaces. */
const DELIMITERS = ["\t", ",", ";", "|", / {2,}/, / +/];
const LINES_ABOVE_HEADER = 20;
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

const fold = (heading: string): string => heading.toLowerCase().replace(/[\s_"-]/g, "");

/** The header among the first lines: the first to name the required columns, split so as to name the most. */
export function findHeader<Column extends string>(
  lines: readonly string[],
  { columns, required }: TableLayout<Column>,
): Header<Column> | undefined {
  const wanted = (Object.keys(columns) as Column[]).map((column) => ({
    column,
    names: [column, ...columns[column]].map(fold),
  }));
  let tried = 0;
  for (let line = 0; line < lines.length && tried <= LINES_ABOVE_HEADER; line++) {
    if (lines[line].trim() === "") continue;
    tried++;
    let best: Header<Column> | undefined;
    for (const delimiter of DELIMITERS) {
      const bySpaces = typeof delimiter !== "string";
      const headings = (bySpaces ? lines[line].trim() : lines[line]).split(delimiter, 1000).map(fold);
      const positions = new Map<Column, number>();
      for (const { column, names } of wanted) {
        const at = names.map((name) => headings.indexOf(name)).find((index) => index >= 0);
        if (at !== undefined) positions.set(column, at);
      }
      // A title such as "Name list" is no header.
      if (bySpaces && positions.size < Math.max(2, headings.length / 2)) continue;
      if (required.every((column) => positions.has(column)) && positions.size > (best?.positions.size ?? 0)) {
        best = { line, delimiter, width: headings.length, positions };
      }
    }
    if (best) return best;
  }
  return undefined;
}

function csvLibrary(): Promise<typeof import("fast-csv")> {
  if (!hasNodeLibraries()) throw onlyInNode("tables cannot be read");
  return import("fast-csv");
}

/** The offset of the first quoted cell that is not closed, or that goes on after its closing quote. */
function badQuote(text: string, delimiter: string): number | undefined {
  const opening = new RegExp(`(?:^|[${delimiter}\\n])[^\\S\\n${delimiter}]*"`, "g");
  const closed = new RegExp(` *(?:[${delimiter}\\n]|$)`, "y");
  while (opening.test(text)) {
    const start = opening.lastIndex - 1;
    let end = text.indexOf('"', start + 1);
    while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    closed.lastIndex = end + 1;
    if (end < 0 || !closed.test(text)) return start;
    opening.lastIndex = end + 1;
  }
  return undefined;
}

/** The records of `lines`, of which the first is line `firstLine` of the file. */
export async function parseRecords(
  lines: string[],
  delimiter: string | RegExp,
  firstLine: number,
): Promise<string[][]> {
  if (typeof delimiter !== "string") return lines.map((line) => line.trim().split(delimiter));
  const text = lines.join("\n");
  const fault = badQuote(text, delimiter);
  // Tab-separated files are often written with no quoting, so that a quotation mark is just a character.
  const unquoted = delimiter === "\t" && (fault !== undefined || /(?:^|\t)"\t/m.test(text));
  const malformed = (line?: number): LatinNerError => {
    const remedy = 'Put the whole cell in quotation marks, and write a quotation mark inside it twice ("").';
    return new LatinNerError("BAD_TABLE", "a quoted cell is not closed where it ends", remedy, { line });
  };
  if (fault !== undefined && !unquoted) throw malformed(firstLine + placeAt(text, fault).line - 1);
  const { parseString } = await csvLibrary();
  return new Promise((resolve, reject) => {
    const records: string[][] = [];
    parseString<string[], string[]>(text, { delimiter, quote: unquoted ? null : '"' })
      .on("data", (record: string[]) => records.push(record))
      .on("error", () => reject(malformed()))
      .on("end", () => resolve(records));
  });
}

/** A cell's value, without the apostrophe that `csvRows` puts before a formula. */
function cellValue(cell = ""): string {
  return (cell[0] === "'" && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell).trim();
}

async function parseTable<Column extends string>(text: string, layout: TableLayout<Column>): Promise<Table<Column>> {
  if (!/[^\s,;]/.test(text)) return { found: new Set(), rows: [] };
  const lines = splitLines(text);
  const header = findHeader(lines, layout);
  const columns = Object.keys(layout.columns) as Column[];
  if (!header) {
    const problem = `no header names the column${layout.required.length > 1 ? "s" : ""} ${layout.required.join(" and ")}`;
    throw new LatinNerError("BAD_TABLE", problem, `Begin the table with a row such as ${columns.join(",")}.`, {
      line: 1,
    });
  }
  const records = await parseRecords(lines.slice(header.line), header.delimiter, header.line + 1);
  const headings = fold(records[0].join());
  const rows: TableRow<Column>[] = [];
  let next = header.line + 1;
  let afterEmptyRow = false;
  for (const record of records) {
    const line = next;
    const joined = record.join();
    next += joined.split("\n").length;
    if (record.every((cell) => cell.trim() === "")) afterEmptyRow = true;
    // Files that were joined repeat their header.
    else if (fold(joined) !== headings) {
      if (record.slice(header.width).some((cell) => cell.trim() !== "")) {
        const problem = `the row has ${record.length} cells, and the header ${header.width}`;
        const remedy = "Separate cells as the header does, and put a cell that holds the separator in quotation marks.";
        throw new LatinNerError("BAD_TABLE", problem, remedy, { line });
      }
      const cells = {} as Record<Column, string>;
      for (const column of columns) cells[column] = cellValue(record[header.positions.get(column) ?? record.length]);
      rows.push({ line, cells, afterEmptyRow });
      afterEmptyRow = false;
    }
  }
  return { found: new Set(header.positions.keys()), rows };
}

/**
 * Reads a delimited table as spreadsheets and editors save it: in any encoding, with commas, semicolons, tabs or
 * bars, a title above the header, columns in any order and empty rows. An empty file is an empty table.
 */
export async function readTable<Column extends string>(
  input: string | Uint8Array,
  options: TableLayout<Column> & DecodeOptions,
): Promise<Table<Column>> {
  try {
    return await parseTable(await decodeText(input, options), options);
  } catch (error) {
    throw inFile(error, options.file);
  }
}

/** Rows as CSV, each ending in a line feed. Text that a spreadsheet would run as a formula gets an apostrophe. */
export async function csvRows(rows: readonly (readonly (string | number | undefined)[])[]): Promise<string> {
  if (rows.length === 0) return "";
  const inert = (cell: string | number = ""): string | number => {
    if (typeof cell === "number") return cell;
    // Where the list separator is a semicolon, a spreadsheet starts a new cell after one.
    const text = harmless(cell.replaceAll("\0", "")).replace(/(?<=[;\t])(?= ?[=+\-@])/g, "'");
    return FORMULA.test(text) ? `'${text}` : text;
  };
  // The library that reads tables needs Node, and these are written in browsers too.
  const field = (cell: string): string => (/[",|\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => `${row.map((cell) => field(String(inert(cell)))).join(",")}\n`).join("");
}

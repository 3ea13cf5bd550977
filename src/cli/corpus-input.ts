import type { Command } from "commander";
import { LatinNerError } from "../errors.js";
import { readCorpus } from "../node/folders/corpus-stream.js";
import { type FileFailure, someFilesFailed } from "../node/folders/failures.js";
import type { TagSettings } from "../node/folders/open-tagger.js";
import { refuseOverwrite, statOf } from "../node/io/files.js";
import { log, showBar, showProgress } from "../node/io/log.js";
import { listFiles } from "../node/io/read-files.js";
import type { Document } from "../text/document.js";
import { tuneEngineFor } from "./engine-settings.js";
import { addInputOptions, type InputFlags, readOptionsOf } from "./format-options.js";
import { wholeNumber } from "./options.js";
import { addTaggerOptions, type TaggerFlags, taggerOptionsOf, tagOptionsOf } from "./tagger-options.js";

/** What `addCorpusOptions` parses, and `-o`. */
export interface CorpusFlags extends InputFlags, TaggerFlags {
  jobs?: number;
  output?: string;
}

/** Adds the inputs, and the options for reading and tagging them. */
export function addCorpusOptions(command: Command): Command {
  command.argument("[input...]", "files or folders; - is standard input", ["-"]);
  return addTaggerOptions(addInputOptions(command)).option(
    "-j, --jobs <n>",
    "tag on this many threads; the output is the same",
    wholeNumber(1),
  );
}

export function settingsOf(flags: TaggerFlags): TagSettings {
  return { ...taggerOptionsOf(flags), ...tagOptionsOf(flags) };
}

/** Lists the files that failed, if any did, and then fails. */
export function reportFailures(failures: readonly FileFailure[], total: number): void {
  for (const { error } of failures) log().error({ code: error.code, ...error.place }, error.message);
  if (failures.length > 0) throw someFilesFailed(failures.length, total);
}

export function noFiles(folder: string): LatinNerError {
  return new LatinNerError("FILE_NOT_FOUND", "the folder holds no files", "Check the path.", { file: folder });
}

/** `tag "Caesar venit"` names no file, and its author needs to know how text is passed. */
async function refuseText(paths: readonly string[]): Promise<void> {
  const text = paths.join(" ");
  const isPath = /\\|\w\/\w|^[.~]*\/|\.[a-z]\w{1,5}(?:$|\s)|(?:^| )-(?:$| )/.test(text);
  if (isPath || (await Promise.all(paths.map(statOf))).some(Boolean)) return;
  const example = /^[\p{L} ,.;:]{1,60}$/u.test(text) ? text : "Caesar venit";
  const remedy = `Check the path. To pass the text itself, pipe it in: echo "${example}" | latin-ner tag`;
  throw new LatinNerError("FILE_NOT_FOUND", "no such file", remedy, { file: paths[0] });
}

/** Gives `use` the documents of all inputs for one output. Bad files among several are listed once it has finished. */
export async function withCorpus(
  paths: readonly string[],
  flags: CorpusFlags,
  use: (documents: AsyncIterable<Document>) => Promise<void>,
): Promise<void> {
  await refuseText(paths);
  const files = await listFiles(paths);
  if (files.length === 0) throw noFiles(paths[0]);
  await tuneEngineFor(files);
  if (flags.output) {
    const named = Object.values(taggerOptionsOf(flags)).flat();
    await refuseOverwrite(flags.output, [...files, ...named.filter((value) => typeof value === "string")]);
  }
  const failures: FileFailure[] = [];
  const several = { onProgress: showProgress, onFailure: (failure: FileFailure) => failures.push(failure) };
  async function* documents(): AsyncIterable<Document> {
    if (files.length === 1 && files[0] !== "-") showBar({ stage: "reading files", done: 0, total: 1 });
    yield* readCorpus(files, { ...readOptionsOf(flags), ...(files.length > 1 && several) });
    // With nothing read, an earlier output is not replaced by an empty one.
    if (failures.length === files.length) reportFailures(failures, files.length);
  }
  await use(documents());
  reportFailures(failures, files.length);
}

import { Command } from "commander";
import { LatinNerError } from "../../errors.js";
import { formatOfPath, writeDocuments } from "../../formats/write.js";
import { tagStream } from "../../node/folders/corpus-stream.js";
import type { TagSettings } from "../../node/folders/open-tagger.js";
import { statOf } from "../../node/io/files.js";
import { log, showBar, showProgress } from "../../node/io/log.js";
import { loadTagger } from "../../node/load/tagger.js";
import type { Document } from "../../text/document.js";
import {
  addCorpusOptions,
  type CorpusFlags,
  noFiles,
  reportFailures,
  settingsOf,
  withCorpus,
} from "../corpus-input.js";
import { tuneEngine } from "../engine-settings.js";
import { explanationWriter } from "../explanations.js";
import {
  addLabelsOption,
  addOutputOptions,
  type OutputFlags,
  readOptionsOf,
  writeOptionsOf,
} from "../format-options.js";
import { interruptible } from "../interrupt.js";
import { examples } from "../options.js";
import { emit } from "../output.js";
import { taggerOptionsOf, tagOptionsOf } from "../tagger-options.js";

interface Flags extends CorpusFlags, OutputFlags {
  explain?: boolean;
}

/** A new path is taken for a folder if it ends in a slash, or if it has several files to hold and names no format. */
export async function isFolder(output: string, paths: readonly string[]): Promise<boolean> {
  if (output === "-") return false;
  if (/[\\/]$/.test(output)) return true;
  const existing = await statOf(output);
  if (existing) return existing.isDirectory();
  if (formatOfPath(output) || paths.includes("-")) return false;
  return paths.length > 1 || (await statOf(paths[0]))?.isDirectory() === true;
}

export async function intoFolder(paths: string[], output: string, flags: Flags, more: TagSettings = {}): Promise<void> {
  const { to, jobs, explain } = flags;
  if (explain) throw new LatinNerError("BAD_ARGUMENT", "--explain does not write to a folder", "Give -o a file.");
  await tuneEngine("corpus");
  const { tagFolder } = await import("../../node/folders/tag-folder.js");
  const options = { ...settingsOf(flags), ...more, ...readOptionsOf(flags), to, jobs, onProgress: showProgress };
  const { tagged, skipped, failures } = await interruptible((signal) =>
    tagFolder(paths, output, { ...options, provenance: flags.provenance, labelNames: flags.labels, signal }),
  );
  const total = tagged + skipped + failures.length;
  if (total === 0) throw noFiles(paths[0]);
  const resumed = skipped > 0 ? `; skipped ${skipped} already done` : "";
  log().info(
    { tagged, skipped, failed: failures.length },
    `tagged ${tagged} of ${total} files into ${output}${resumed}`,
  );
  reportFailures(failures, total);
}

async function* explained(documents: AsyncIterable<Document>, flags: Flags): AsyncIterable<string> {
  const write = explanationWriter(writeOptionsOf(flags).to);
  // An ONNX file holds the weights too, and explaining them needs no runtime.
  const model = await (await import("../../node/onnx/load.js")).loadEitherModel(flags.model);
  const tagger = await loadTagger({ ...taggerOptionsOf(flags), model });
  for await (const document of documents) yield tagger.explain(document, tagOptionsOf(flags)).map(write).join("");
}

async function run(paths: string[], flags: Flags): Promise<void> {
  if (flags.output && (await isFolder(flags.output, paths))) return intoFolder(paths, flags.output, flags);
  await withCorpus(paths, flags, (documents) => {
    if (flags.explain) return emit(explained(documents, flags), flags.output);
    const tagged = tagStream(documents, settingsOf(flags), flags.jobs, showBar);
    return emit(writeDocuments(tagged, writeOptionsOf(flags)), flags.output);
  });
}

const FOLDERS = `
If -o is a folder, each input gets a file there, in its own format unless --to
names another. Run the command again to resume: finished files are skipped.`;

export function command(): Command {
  const tag = new Command("tag").description("find the persons, places and peoples in texts");
  return addLabelsOption(addOutputOptions(addCorpusOptions(tag)))
    .option("--explain", "print why each capitalised word got its label, as text or jsonl")
    .addHelpText("after", FOLDERS)
    .addHelpText(
      "after",
      examples(
        'echo "Caesar Haeduos Romam vocat." | latin-ner tag',
        "latin-ner tag caesar.xml -o names.csv",
        "latin-ner tag editions -o tagged --jobs 2",
      ),
    )
    .action(run);
}

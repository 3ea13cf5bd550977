import { statOf } from "../node/io/files.js";

/** From this size on, a file takes long enough for the compiler's pace to matter. From the next, it is a corpus in itself. */
const LONG_TEXT_BYTES = 20_000;
const CORPUS_BYTES = 10_000_000;

/**
 * V8 inlines so much that its compiler falls behind a single text, and takes a core from the taggers of a corpus. It also
 * lets a heap grow to four times what is in use. A command owns its process, so it asks for less of both.
 */
export async function tuneEngine(work: "text" | "corpus"): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=60");
  if (work === "corpus") setFlagsFromString("--heap-growing-percent=30");
}

export async function tuneEngineFor(files: readonly string[]): Promise<void> {
  const bytes = files.length > 1 ? Infinity : ((await statOf(files[0]))?.size ?? 0);
  if (bytes > LONG_TEXT_BYTES) await tuneEngine(bytes > CORPUS_BYTES ? "corpus" : "text");
}

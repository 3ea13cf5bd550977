import { Command } from "commander";
import { LatinNerError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { threadCount } from "../../node/folders/pool.js";
import { log } from "../../node/io/log.js";
import { STOP_SIGNALS } from "../../node/io/parts.js";
import { settingsOf } from "../corpus-input.js";
import { tuneEngine } from "../engine-settings.js";
import { examples, numberBetween, portNumber, repeated, wholeNumber } from "../options.js";
import { emit } from "../output.js";
import { addTaggerOptions, type TaggerFlags } from "../tagger-options.js";

interface Flags extends TaggerFlags {
  port?: number;
  host?: string;
  allowHost?: string[];
  maxBody: number;
  maxQueue: number;
  jobs: number;
}

const MEGABYTE = 2 ** 20;

/** Only the first signal is heard, so that a second ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}

async function run(flags: Flags): Promise<void> {
  const { port, host, allowHost, maxBody, maxQueue, jobs, model } = flags;
  // Node would take an empty address, such as an unset variable gives, for every address.
  if (host?.trim() === "")
    throw new LatinNerError("BAD_ARGUMENT", "--host is empty", "Give an address, or leave it out.");
  // Otherwise garbage lifts the memory to several times what is in use.
  await tuneEngine("corpus");
  const { startService } = await import("../../service/server.js");
  const service = await startService({
    port,
    host,
    allowedHosts: allowHost,
    maxBodyBytes: maxBody * MEGABYTE,
    maxQueue,
    threads: threadCount(jobs),
    tagger: { ...settingsOf(flags), model },
  });
  const stopped = stopSignal();
  if (host && !/^(?:127\.|localhost$|::1$)/.test(host)) log().warn(`Whoever can reach ${host} can use the service.`);
  log().info("POST to /tag or /link at this address; /openapi.json describes them. Ctrl+C stops the service.");
  await emit(`${service.url}\n`);
  await stopped;
  const closed = service.close();
  log().info("Stopping once the requests in hand are answered. A second signal stops at once.");
  await closed;
}

export function command(): Command {
  const serve = new Command("serve")
    .description("tag and link over HTTP, for programs in Python, R and other languages")
    .option("--port <n>", "listen on this port; by default any free one", portNumber)
    .option("--host <address>", "listen on this address; by default 127.0.0.1, for this machine only")
    .option("--allow-host <name>", "answer to this name too; may be repeated", repeated)
    .option("--max-body <MB>", "refuse a larger body", numberBetween(0.001, LIMITS.documentBytes / MEGABYTE), 32)
    .option("--max-queue <n>", "refuse a request if so many of like size are waiting", wholeNumber(0), 64)
    .option("-j, --jobs <n>", "work on this many requests of like size at once", wholeNumber(1), 1);
  return addTaggerOptions(serve)
    .addHelpText(
      "after",
      examples("latin-ner serve --port 8000", `curl -d '{"text": "Caesar Romam venit."}' http://127.0.0.1:8000/tag`),
    )
    .action(run);
}

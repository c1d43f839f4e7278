import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { commandError } from "../../shared/base/errors.js";
import { printResult, escapeInvisible } from "../../shared/base/terminal.js";
import { makeFolder, writeNew } from "./folders.js";
import { startInferenceWorker } from "./inference-worker.js";
import { jsonOf, Refusal } from "./request.js";
import { listenOnLoopback } from "./servers.js";
import { taskOf, type Task } from "./task.js";
import { readTemplate } from "./template.js";

export interface ListenOptions {
  readonly port?: number;
  readonly template?: string;
}

/** The extension waits 500. */
const LONGEST_WAIT_MS = 300;

function report({ problem, isInteractive, tests }: Task, folder: string, isNew: boolean): void {
  const main = join(folder, "main.ts").replace(/^-/, "./-");
  const path = /^[\p{L}\d_./\\:-]+$/u.test(main) ? main : `"${main}"`;
  const state = !isNew
    ? "it is there already"
    : isInteractive
      ? "interactive"
      : `${tests.length} ${tests.length === 1 ? "sample" : "samples"}`;
  const command = isInteractive || tests.length === 0 ? `run ${path}` : `test ${path} --watch`;
  printResult(
    `${escapeInvisible(problem.name.slice(0, 100))}: ${state}\n  npx inputln ${command}\n`,
  );
}

function showFailure(error: unknown): void {
  const { message } = error as Error;
  console.error(
    error instanceof Refusal
      ? `refused a request: ${message}`
      : `error: ${escapeInvisible(message)}`,
  );
}

export async function listen(parent = ".", options: ListenOptions): Promise<void> {
  if (statSync(parent, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw commandError(`${parent} is not a folder`);
  }
  const template = options.template === undefined ? undefined : readTemplate(options.template);
  const starterFor = startInferenceWorker();

  async function take(request: IncomingMessage): Promise<void> {
    const task = taskOf(await jsonOf(request));
    const { folder, isNew } = makeFolder(parent, task);
    const finish = async (): Promise<void> => {
      const order = {
        samples: task.tests.map(({ input }) => input),
        isInteractive: task.isInteractive,
        template,
      };
      if (isNew) writeNew(join(folder, "main.ts"), await starterFor(order));
      report(task, folder, isNew);
    };
    await Promise.race([finish().catch(showFailure), sleep(LONGEST_WAIT_MS)]);
  }

  function answer(request: IncomingMessage, response: ServerResponse): void {
    take(request).then(
      () => response.end(),
      (error: unknown) => {
        showFailure(error);
        const [status, reason] =
          error instanceof Refusal ? [error.status, error.message] : [500, "it could not be saved"];
        response.writeHead(status, { "content-type": "text/plain" }).end(`Refused: ${reason}.\n`);
      },
    );
  }

  const port = await listenOnLoopback(options.port, answer);
  printResult(
    `Listening on port ${port}. Click Competitive Companion's + on a problem's page; Ctrl-C ends.\n`,
  );
}

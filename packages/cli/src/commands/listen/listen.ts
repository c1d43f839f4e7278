import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { commandError } from "../../shared/base/errors.js";
import { printResult, escapeInvisible } from "../../shared/base/terminal.js";
import { makeFolder, writeNew } from "./folders.js";
import { startInferenceWorker } from "./inference-worker.js";
import { namedFilesComment, namedFilesNote } from "./named-files.js";
import { readJsonBody, RequestError } from "./request.js";
import { listenOnLoopback } from "./servers.js";
import { parseTask, type Task } from "./task.js";
import { readTemplate } from "./template.js";

export interface ListenOptions {
  readonly port?: number;
  readonly template?: string;
}

/**
 * The reply does not wait longer than this for inference, since the extension gives up after 500
 * ms.
 */
const MAX_REPLY_DELAY_MS = 300;

function printTask(task: Task, folder: string, isNew: boolean): void {
  const { problem, limitNotes, files, isInteractive, tests } = task;
  const main = join(folder, "main.ts").replace(/^-/, "./-");
  const path = /^[\p{L}\p{M}\d_./\\:-]+$/u.test(main) ? main : `"${main}"`;
  const state = !isNew
    ? "it is there already"
    : isInteractive
      ? "interactive"
      : `${tests.length} ${tests.length === 1 ? "sample" : "samples"}`;
  const command = isInteractive || tests.length === 0 ? `run ${path}` : `test ${path} --watch`;
  const notes = isNew ? [...limitNotes, ...(files ? [namedFilesNote(files)] : [])] : [];
  const lines = [...notes, `npx inputln ${command}`].map((line) => `  ${line}\n`);
  printResult(`${escapeInvisible(problem.name.slice(0, 100))}: ${state}\n${lines.join("")}`);
}

function printError(error: unknown): void {
  const { message } = error as Error;
  console.error(
    error instanceof RequestError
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

  async function receiveTask(request: IncomingMessage): Promise<void> {
    const task = parseTask(await readJsonBody(request));
    const { folder, isNew } = makeFolder(parent, task);
    const finish = async (): Promise<void> => {
      const starterRequest = {
        samples: task.tests.map(({ input }) => input),
        isInteractive: task.isInteractive,
        template,
        comments: [...task.limitNotes, ...(task.files ? namedFilesComment(task.files) : [])],
      };
      if (isNew) writeNew(join(folder, "main.ts"), await starterFor(starterRequest));
      printTask(task, folder, isNew);
    };
    await Promise.race([finish().catch(printError), sleep(MAX_REPLY_DELAY_MS)]);
  }

  function onRequest(request: IncomingMessage, response: ServerResponse): void {
    receiveTask(request).then(
      () => response.end(),
      (error: unknown) => {
        printError(error);
        const [status, reason] =
          error instanceof RequestError
            ? [error.status, error.message]
            : [500, "it could not be saved"];
        response.writeHead(status, { "content-type": "text/plain" }).end(`Refused: ${reason}.\n`);
      },
    );
  }

  const port = await listenOnLoopback(options.port, onRequest);
  printResult(
    `Listening on port ${port}. Click Competitive Companion's + on a problem's page; Ctrl-C ends.\n`,
  );
}

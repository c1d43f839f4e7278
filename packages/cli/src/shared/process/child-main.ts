// The entry point of a Node that start-node.ts has started.
import { closeSync, readFileSync } from "node:fs";
import { lazyRequire } from "../base/lazy-require.js";
import { execute, type LaunchRequest } from "./launch-request.js";

const text = readFileSync(3, "utf8");
closeSync(3);
// An empty request means that the parent exited before it sent one.
if (text !== "") {
  const request = JSON.parse(text) as LaunchRequest;
  const needsThread =
    request.stackSize !== undefined &&
    !process.execArgv.some((option) => option.startsWith("--stack-size"));
  if (needsThread) {
    lazyRequire<typeof import("./thread.js")>(require.resolve("./thread.js")).launchInThread(
      request,
    );
  } else execute(request);
}

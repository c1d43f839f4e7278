// Runs a checker or a judge that is written in TypeScript.
import { resolveSourcePath } from "../base/source-path.js";
import { isExitingOnInputError } from "../loader/crashes.js";
import { launch } from "../loader/launch.js";
import { compileCached } from "../loader/registry.js";

/** Testlib's status for a failure of the helper itself. Node's own for a crash would be a ruling. */
const FAILURE = 3;

const [file = "", ...args] = process.argv.slice(2);
let hasCrashed = false;
process.on(
  "uncaughtExceptionMonitor",
  () => (hasCrashed = process.listenerCount("uncaughtException") === 0),
);
launch(compileCached(resolveSourcePath(file), "module"), args, () => {
  // An answer that cannot be read is wrong.
  if (hasCrashed && !isExitingOnInputError()) process.exitCode = FAILURE;
});

// The entry point of a tool that is written in TypeScript.
import { resolveSourcePath } from "../base/source-path.js";
import { isExitingOnInputError } from "../loader/crashes.js";
import { launch } from "../loader/launch.js";
import { compileCached } from "../loader/registry.js";

/**
 * Testlib's status for a failure of the tool itself. Node's status for a crash, 1, would mean a
 * wrong answer.
 */
const TOOL_FAILED_STATUS = 3;

const [file = "", ...args] = process.argv.slice(2);
let hasCrashed = false;
process.on(
  "uncaughtExceptionMonitor",
  () => (hasCrashed = process.listenerCount("uncaughtException") === 0),
);
launch(compileCached(resolveSourcePath(file), "module"), args, () => {
  // An `InputError` keeps status 1, since an output that the tool cannot read is a wrong answer.
  if (hasCrashed && !isExitingOnInputError()) process.exitCode = TOOL_FAILED_STATUS;
});

// One folder for all that a run of the tests writes, with what its tests share.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { prepare } from "./compiler.cjs";

export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "inputln-test-")));
  prepare(scratch);
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}

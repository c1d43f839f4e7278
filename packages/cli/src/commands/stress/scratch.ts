import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onShutdown } from "../../shared/process/children.js";
import type { TestCase } from "../../shared/verdicts/cases.js";

/** A case as files, for what runs in a process of its own. Each writes over the last. */
export class Scratch {
  private readonly folder = mkdtempSync(join(tmpdir(), "inputln-stress-"));
  readonly remove = onShutdown(() =>
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 }),
  );

  caseOf(input: string, answer?: string): TestCase {
    const [inputPath, answerPath] = [
      join(this.folder, "stress.in"),
      join(this.folder, "stress.out"),
    ];
    writeFileSync(inputPath, input);
    if (answer !== undefined) writeFileSync(answerPath, answer);
    return {
      name: "stress",
      input: inputPath,
      expected: answer === undefined ? undefined : answerPath,
    };
  }
}

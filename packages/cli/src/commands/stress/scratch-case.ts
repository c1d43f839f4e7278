import { createTempFolder } from "../../shared/process/temp-folder.js";
import type { TestCase } from "../../shared/verdicts/cases.js";

/** One case as temporary files, for whatever runs in a process of its own. */
export class ScratchCase {
  private readonly folder = createTempFolder("inputln-stress-");

  /** Overwrites the previous case. */
  write(input: string, answer?: string): TestCase {
    return {
      name: "stress",
      input: this.folder.write("stress.in", input),
      expected: answer === undefined ? undefined : this.folder.write("stress.out", answer),
    };
  }

  close(): void {
    this.folder.remove();
  }
}

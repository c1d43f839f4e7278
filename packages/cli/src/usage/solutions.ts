// Declares the commands that test a solution, and make it ready for a judge.
import { Option, type Command } from "commander";
import type { BundleOptions } from "../commands/bundle/bundle.js";
import { JUDGES } from "../commands/bundle/judges.js";
import type { GenerateOptions } from "../commands/generate/generate.js";
import type { StressOptions } from "../commands/stress/stress.js";
import type { TestOptions } from "../commands/test-cases/test.js";
import { COUNT, SEED } from "../shared/base/ranges.js";
import { examplesAndPage } from "./help.js";
import { loadCommand, runWithCompiler, watchWithCompiler } from "./loading.js";
import { addJudgingOptions, COMPARISON_OPTIONS, numberIn } from "./options.js";

function addTest(program: Command): void {
  const command = program
    .command("test")
    .summary("run a program on its test cases")
    .description(
      "Run a program on each NAME.in, and compare its output with NAME.out or NAME.ans. A problem.json beside the program may set the limits and the comparison; options override it.",
    )
    .argument("<file>", "the program to test")
    .argument(
      "[cases...]",
      ".in files, or folders of them (default: test/ or tests/ beside the program, or else the program's folder)",
    )
    .option("--watch", "test again after each save")
    .addOption(
      new Option(
        "--judge <command>",
        "let this command play the judge of an interactive problem; the input file's path is added to the command, unless you choose the arguments with {input}, {output}, {answer} or {feedback}",
      ).conflicts(COMPARISON_OPTIONS),
    );
  addJudgingOptions(command)
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#test",
        ["Run the cases in test/.", "inputln test main.ts"],
        [
          "Allow 2 seconds, and a small error in numbers.",
          "inputln test main.ts --time-limit 2 --tolerance 1e-6",
        ],
      ),
    )
    .action((file: string, cases: string[], options: TestOptions) =>
      options.watch
        ? watchWithCompiler("test-cases/watch", ({ watchTest }) => watchTest(file, cases, options))
        : loadCommand("test-cases/test").test(file, cases, options),
    );
}

function addStress(program: Command): void {
  const command = program
    .command("stress")
    .summary("search for an input on which a program fails")
    .description(
      "Search for an input on which a program crashes, exceeds a limit, or prints something other than a reference solution does. A failing input is shrunk, and saved as a test case.\n\nThe inputs are made from the types that the program reads, so put the problem's limits there, as in Between<-9, 9>. A number with no limits is never 0 or negative.",
    )
    .argument("<file>", "the program to test")
    .argument("[reference]", "a solution that you trust: a TypeScript file, or any command")
    .option(
      "--seed <n>",
      "make the same inputs as an earlier run that printed this seed (default: a random seed)",
      numberIn(SEED),
    )
    .option(
      "--cases <n>",
      "compare this many inputs (default: search for about half a minute)",
      numberIn(COUNT),
    )
    .addOption(
      new Option(
        "--size <n>",
        "make no array or word longer than this, unless its type needs more; skip the runs at the maximum size",
      )
        .argParser(numberIn(COUNT))
        .conflicts("generator"),
    )
    .option(
      "--generator <command>",
      "take each input from this command, which gets a seed as its last argument",
    );
  addJudgingOptions(command)
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#stress",
        [
          "Compare a program with a slow solution that is plainly right.",
          "inputln stress main.ts slow.ts",
        ],
        [
          "Do a quick run, on small inputs only.",
          "inputln stress main.ts slow.ts --size 10 --cases 200",
        ],
      ),
    )
    .action((file: string, reference: string | undefined, options: StressOptions) =>
      loadCommand("stress/stress").stress(file, reference, options),
    );
}

function addGenerate(program: Command): void {
  program
    .command("generate")
    .summary("print a random input that a program accepts")
    .description(
      "Print a random input that fits the types that a program reads, and their bounds, such as Between<1, 2e5>.",
    )
    .argument("<file>", "the program that is to read the input")
    .option(
      "--seed <n>",
      "make the input from this seed; the same seed gives the same input (default: a random seed)",
      numberIn(SEED),
    )
    .option(
      "--size <n>",
      'keep lengths, and numbers that have no bounds, within this; "max" makes the largest input that the bounds allow, in which a length with no bounds stays within 8 (default: 8)',
      (text) =>
        text === "max"
          ? text
          : numberIn({ ...COUNT, description: `${COUNT.description}, or max` })(text),
    )
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#generate",
        ["Print a small input.", "inputln generate main.ts"],
        ["Save one of the largest inputs.", "inputln generate main.ts --size max > large.in"],
      ),
    )
    .action((file: string, options: GenerateOptions) =>
      loadCommand("generate/generate").generate(file, options),
    );
}

function addBundle(program: Command): void {
  program
    .command("bundle")
    .summary("make one file to submit to a judge")
    .description(
      "Join a program, its imports and the part of inputln that it uses into one file, which runs with nothing installed.",
    )
    .argument("<file>", "the program to bundle")
    .option(
      "-o, --out <file>",
      "write the bundle to this file, as TypeScript if its name ends in .ts (default: standard output)",
    )
    .addOption(
      new Option(
        "--target <judge>",
        "fit the bundle to this judge; for codeforces and atcoder, also refuse what their version of Node lacks",
      )
        .choices(Object.keys(JUDGES))
        .default("node"),
    )
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/judges.md#the-bundle",
        ["Make a file for Codeforces.", "inputln bundle main.ts --target codeforces -o submit.js"],
        [
          "Make a TypeScript file for AtCoder.",
          "inputln bundle main.ts --target atcoder -o submit.ts",
        ],
      ),
    )
    .action((file: string, options: BundleOptions) =>
      runWithCompiler("bundle/bundle", ({ bundle }) => bundle(file, options)),
    );
}

export function addSolutionCommands(program: Command): void {
  program.commandsGroup("Test and submit a solution:");
  for (const add of [addTest, addStress, addGenerate, addBundle]) add(program);
}

// Declares the commands that work with a problem's samples.
import { Option, type Command } from "commander";
import type { GenerateOptions } from "../commands/generate/generate.js";
import type { InferOptions } from "../commands/infer/infer.js";
import type { ListenOptions } from "../commands/listen/listen.js";
import type { StressOptions } from "../commands/stress/stress.js";
import type { StubOptions } from "../commands/stub/stub.js";
import type { TestOptions } from "../commands/test-cases/test.js";
import { COUNT, PORT, SEED } from "../shared/base/ranges.js";
import { loadCommand, runWithCompiler, watchWithCompiler } from "./loading.js";
import { COMPARISON_OPTIONS, numberIn, WATCH_HELP, addJudgingOptions } from "./options.js";

export function addSampleCommands(program: Command): void {
  program
    .command("listen")
    .description("make a folder for each problem that Competitive Companion sends")
    .argument("[dir]", "where to make them (default: here)")
    .option("--port <n>", "by default, the first free one of the extension's", numberIn(PORT))
    .option(
      "--template <file>",
      'main.ts is this, with the reading in place of its line "// inputln: read"',
    )
    .action((dir: string | undefined, options: ListenOptions) =>
      loadCommand("listen/listen").listen(dir, options),
    );

  program
    .command("infer")
    .description("print a starter program that reads some samples")
    .argument(
      "[samples...]",
      "files, or folders of .in files (default: stdin, or the cases in this folder)",
    )
    .option("--type", "print only the types, among which is Input")
    .action((samples: string[], options: InferOptions) =>
      runWithCompiler("infer/infer", ({ inferCommand }) => inferCommand(samples, options)),
    );

  program
    .command("stub")
    .description("turn a CodinGame stub script into starter code")
    .argument("[file]", "the script (default: stdin)")
    .addOption(
      new Option("--style <design>", "how the code reads")
        .choices(["macro", "function"])
        .default("macro"),
    )
    .action((file: string | undefined, options: StubOptions) =>
      loadCommand("stub/stub").stub(file, options),
    );

  addJudgingOptions(program.command("test"))
    .description("run a file on each NAME.in, against NAME.out or NAME.ans")
    .argument("<file>", "the program")
    .argument(
      "[cases...]",
      "files or folders (default: test or tests beside the file, or its own folder)",
    )
    .option("--watch", WATCH_HELP)
    .addOption(
      new Option(
        "--judge <command>",
        "talk to this interactive judge, which gets the input as a file, or its {input}, {output}, {answer} and {feedback}",
      ).conflicts(COMPARISON_OPTIONS),
    )
    .action((file: string, cases: string[], options: TestOptions) =>
      options.watch
        ? watchWithCompiler("test-cases/watch", ({ watchTest }) => watchTest(file, cases, options))
        : loadCommand("test-cases/test").test(file, cases, options),
    );

  program
    .command("generate")
    .description("print an input that a file's markers accept")
    .argument("<file>", "the program")
    .option("--seed <n>", "one seed gives one input (default: a random one)", numberIn(SEED))
    .option(
      "--size <n>",
      "of lengths, and of numbers with no bound; or max (default: 8)",
      (text) =>
        text === "max"
          ? text
          : numberIn({ ...COUNT, description: `${COUNT.description}, or max` })(text),
    )
    .action((file: string, options: GenerateOptions) =>
      loadCommand("generate/generate").generate(file, options),
    );

  addJudgingOptions(program.command("stress"))
    .description("look for an input on which a file fails, or differs from a reference")
    .argument("<file>", "the program")
    .argument("[reference]", "a TypeScript file, or any command")
    .option("--seed <n>", "to try the same inputs again (default: a random one)", numberIn(SEED))
    .option(
      "--cases <n>",
      "how many inputs to compare (default: as many as fit in some seconds)",
      numberIn(COUNT),
    )
    .addOption(
      new Option("--size <n>", "keep every length within this, and run no largest input")
        .argParser(numberIn(COUNT))
        .conflicts("generator"),
    )
    .option(
      "--generator <command>",
      "take the inputs from this, which gets a seed as its last argument",
    )
    .action((file: string, reference: string | undefined, options: StressOptions) =>
      loadCommand("stress/stress").stress(file, reference, options),
    );
}

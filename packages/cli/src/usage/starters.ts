// Declares the commands that write a first program for some input.
import { Option, type Command } from "commander";
import type { InferOptions } from "../commands/infer/infer.js";
import type { ListenOptions } from "../commands/listen/listen.js";
import type { StubOptions } from "../commands/stub/stub.js";
import { PORT } from "../shared/base/ranges.js";
import { examplesAndPage } from "./help.js";
import { loadCommand, runWithCompiler } from "./loading.js";
import { numberIn } from "./options.js";

export function addStarterCommands(program: Command): void {
  program.commandsGroup("Get starter code:");

  program
    .command("infer")
    .summary("write a program that reads your sample input")
    .description(
      "Work out a type from samples of an input, and print a starter program that reads it. A sample may be a contest's input, a puzzle's, a table or a log.",
    )
    .argument(
      "[samples...]",
      "sample files, or folders of .in files (default: standard input, or else the test cases in this folder)",
    )
    .option("--type", "print only the types; the whole input has the type Input")
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#infer",
        ["Start a solution from the samples in test/.", "inputln infer test/ > solution.ts"],
        ["Print a program that reads a CSV file.", "inputln infer sales.csv"],
      ),
    )
    .action((samples: string[], options: InferOptions) =>
      runWithCompiler("infer/infer", ({ inferCommand }) => inferCommand(samples, options)),
    );

  program
    .command("listen")
    .summary("receive problems from Competitive Companion")
    .description(
      "Wait for problems from the browser extension Competitive Companion. Each gets a folder with its samples, its limits and a main.ts that reads its input.",
    )
    .argument("[dir]", "the folder in which to make those folders (default: this one)")
    .option(
      "--port <n>",
      "listen on this port (default: a free port that the extension already uses)",
      numberIn(PORT),
    )
    .option(
      "--template <file>",
      'make each main.ts from this file; the code that reads the input replaces its line "// inputln: read"',
    )
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#listen",
        [
          "Put the problems in the folder contest, until you press Ctrl-C.",
          "inputln listen contest",
        ],
        ["Start each program from your own template.", "inputln listen --template template.ts"],
      ),
    )
    .action((dir: string | undefined, options: ListenOptions) =>
      loadCommand("listen/listen").listen(dir, options),
    );

  program
    .command("stub")
    .summary("turn a CodinGame stub script into a program")
    .description("Turn the stub script of a CodinGame puzzle into a starter program, and print it.")
    .argument("[file]", "the stub script (default: standard input)")
    .addOption(
      new Option(
        "--style <design>",
        "read with markers, or with plain functions that need no compile step",
      )
        .choices(["macro", "function"])
        .default("macro"),
    )
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/judges.md#codingame-starter-code",
        ["Start a solution from a stub script.", "inputln stub stub.txt > solution.ts"],
        ["Print the same program with no markers.", "inputln stub stub.txt --style function"],
      ),
    )
    .action((file: string | undefined, options: StubOptions) =>
      loadCommand("stub/stub").stub(file, options),
    );
}

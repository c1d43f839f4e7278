// Declares the commands that run, check and expand any program.
import { Option, type Command } from "commander";
import type { ExpandOptions } from "../commands/expand/expand.js";
import type { RunOptions } from "../commands/run/in-child-process.js";
import { run } from "../commands/run/run.js";
import { LINE_NUMBER, STACK_SIZE } from "../shared/base/ranges.js";
import { examplesAndPage } from "./help.js";
import { loadCommand, runWithCompiler, watchWithCompiler } from "./loading.js";
import { numberIn, STACK_SIZE_HELP } from "./options.js";

export function addProgramCommands(program: Command): void {
  program.commandsGroup("Write a program:");

  program
    .command("run")
    .summary("check a TypeScript program, and run it")
    .description(
      `Check a TypeScript program, expand its markers, and run it. Options go before the file. A first program:

  import { $read, type int } from "inputln";
  console.log($read<int>() + $read<int>());`,
    )
    .argument("<file>", "the program to run")
    .argument("[args...]", "the arguments to pass to the program")
    .option("--watch", "run the program again after each save")
    .option("--input <file>", "give the program this file as its standard input")
    .option("--stack-size <MB>", STACK_SIZE_HELP, numberIn(STACK_SIZE))
    .passThroughOptions()
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#run",
        ["Run a program on the text of a file.", "inputln run main.ts < input.txt"],
        ["Do that again after each save.", "inputln run --watch --input input.txt main.ts"],
      ),
    )
    .action(async (file: string, args: string[], options: RunOptions) => {
      if (options.watch) {
        await watchWithCompiler("run/watch", ({ watchRun }) => watchRun(file, args, options));
      } else if (options.input === undefined && options.stackSize === undefined) run(file, args);
      else {
        await loadCommand("run/in-child-process").runInChildProcess(file, args, options);
      }
    });

  program
    .command("check")
    .summary("report compile errors, and run nothing")
    .description(
      "Report type errors, and errors in markers such as $read<T>(). Nothing is run or written.",
    )
    .argument(
      "[files...]",
      "the files to check, with their imports (default: the project in this folder)",
    )
    .option("--watch", "check again after each save")
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#check",
        ["Check one program.", "inputln check main.ts"],
        ["Check the whole project.", "inputln check"],
      ),
    )
    .action((files: string[], { watch }: { watch?: boolean }) =>
      watch
        ? watchWithCompiler("check/watch", ({ watchCheck }) => watchCheck(files))
        : runWithCompiler("check/check", ({ check }) => check(files)),
    );

  program
    .command("expand")
    .summary("show the code that replaces each marker")
    .description(
      "Print a file with each marker, such as $read<T>(), replaced by the code that reads its type.",
    )
    .argument(
      "[file]",
      "the file to expand; with --out-dir, it may be a folder or a tsconfig.json, or be left out",
    )
    .option("--diff", "show only the markers, each beside its code")
    .option("--js", "print JavaScript instead of TypeScript")
    .option("--line <n>", "show only the markers on this line", numberIn(LINE_NUMBER))
    .addOption(
      new Option(
        "--out-dir <dir>",
        "write the whole project to this folder, where plain tsc can compile it",
      ).conflicts(["diff", "js", "line"]),
    )
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/commands.md#expand",
        ["See what each marker becomes.", "inputln expand --diff main.ts"],
        ["Write a copy of the project that has no markers.", "inputln expand --out-dir expanded"],
      ),
    )
    .action((file: string | undefined, options: ExpandOptions) =>
      runWithCompiler("expand/expand", ({ expand }) => expand(file, options)),
    );
}

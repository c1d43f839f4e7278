// Declares the commands that compile, check or set up any program.
import { Option, type Command } from "commander";
import type { BundleOptions } from "../commands/bundle/bundle.js";
import { JUDGES } from "../commands/bundle/judges.js";
import type { ExpandOptions } from "../commands/expand/expand.js";
import type { RunOptions } from "../commands/run/in-child-process.js";
import { run } from "../commands/run/run.js";
import { LINE_NUMBER, STACK_SIZE } from "../shared/base/ranges.js";
import { loadCommand, runWithCompiler, watchWithCompiler } from "./loading.js";
import { numberIn, STACK_SIZE_HELP, WATCH_HELP } from "./options.js";

export function addCompilingCommands(program: Command): void {
  program
    .command("run")
    .description("check, expand and run a file")
    .argument("<file>", "the program; options go before it")
    .argument("[args...]", "passed to the program")
    .option("--watch", WATCH_HELP)
    .option("--input <file>", "the program's stdin")
    .option("--stack-size <MB>", STACK_SIZE_HELP, numberIn(STACK_SIZE))
    .passThroughOptions()
    .action(async (file: string, args: string[], options: RunOptions) => {
      if (options.watch) {
        await watchWithCompiler("run/watch", ({ watchRun }) => watchRun(file, args, options));
      } else if (options.input === undefined && options.stackSize === undefined) run(file, args);
      else {
        await loadCommand("run/in-child-process").runInChildProcess(file, args, options);
      }
    });

  program
    .command("expand")
    .description("print a file with its markers rewritten")
    .argument("[file]", "the file; with --out-dir, the project by default")
    .option("--diff", "show each marker beside what it became")
    .option("--js", "print JavaScript")
    .option("--line <n>", "show only the markers on this line", numberIn(LINE_NUMBER))
    .addOption(
      new Option("--out-dir <dir>", "write the whole project there, for any tsc").conflicts([
        "diff",
        "js",
        "line",
      ]),
    )
    .action((file: string | undefined, options: ExpandOptions) =>
      runWithCompiler("expand/expand", ({ expand }) => expand(file, options)),
    );

  program
    .command("check")
    .description("report type errors and marker errors")
    .argument("[files...]", "by default, the project in this folder")
    .option("--watch", WATCH_HELP)
    .action((files: string[], { watch }: { watch?: boolean }) =>
      watch
        ? watchWithCompiler("check/watch", ({ watchCheck }) => watchCheck(files))
        : runWithCompiler("check/check", ({ check }) => check(files)),
    );

  program
    .command("bundle")
    .description("make one file to submit to a judge")
    .argument("<file>", "the program")
    .option(
      "-o, --out <file>",
      "write there, as TypeScript if the name ends in .ts (default: stdout)",
    )
    .addOption(
      new Option("--target <judge>", "the judge to suit, and to check the program against")
        .choices(Object.keys(JUDGES))
        .default("node"),
    )
    .action((file: string, options: BundleOptions) =>
      runWithCompiler("bundle/bundle", ({ bundle }) => bundle(file, options)),
    );

  program
    .command("init")
    .description("set the project in this folder up for tspc and the editor")
    .option("--no-install", "only edit package.json and tsconfig.json")
    .action(async (options: { install: boolean }) => {
      await loadCommand("init/init").init(options);
    });
}

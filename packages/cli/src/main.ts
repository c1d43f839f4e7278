import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { BundleOptions } from "./commands/bundle/bundle.js";
import { JUDGES } from "./commands/bundle/judges.js";
import { loadCompiling } from "./shared/cache/bytecode.js";
import type { ExpandOptions } from "./commands/expand/expand.js";
import { reportFailure } from "./shared/base/failure.js";
import { loadLater } from "./shared/base/load-later.js";
import {
  COUNT,
  LINE_NUMBER,
  MEMORY_LIMIT,
  PORT,
  SEED,
  STACK_SIZE,
  TIME_LIMIT,
  TOLERANCE,
  type Range,
} from "./shared/base/ranges.js";
import type { GenerateOptions } from "./commands/generate/generate.js";
import type { StressOptions } from "./commands/stress/stress.js";
import type { InferOptions } from "./commands/infer/infer.js";
import type { ListenOptions } from "./commands/listen/listen.js";
import type { RunOptions } from "./commands/run/run-apart.js";
import { run } from "./commands/run/run.js";
import type { StubOptions } from "./commands/stub/stub.js";
import type { TestOptions } from "./commands/test-cases/test.js";

async function withCompiler<T>(path: string, work: (exports: T) => unknown): Promise<void> {
  const { exports, save } = loadCompiling<T>(require.resolve(path));
  await work(exports);
  save();
}

/** A watch never ends, so the bytecode is saved after its first compilation. */
function watching<T>(path: string, watch: (exports: T) => Promise<never>): Promise<never> {
  const { exports, save } = loadCompiling<T>(require.resolve(path));
  const rounds = watch(exports);
  setImmediate(save);
  return rounds;
}

const WATCH = "do it again after each save";
const COMPARING = ["compare", "ignoreCase", "tolerance"];
const STACK = "a stack for deep recursion";

function numberIn({ holds, what }: Range): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !holds(Number(text))) {
      throw new InvalidArgumentError(`It must be ${what}.`);
    }
    return Number(text);
  };
}

/** The options for comparing and for limits. */
function withJudging(command: Command): Command {
  return command
    .addOption(
      new Option(
        "--compare <unit>",
        "with tokens, no blank or line end counts (default: lines)",
      ).choices(["lines", "tokens"]),
    )
    .option("--ignore-case", "take Yes for YES")
    .option("--no-ignore-case", "do not, whatever problem.json says")
    .option(
      "--tolerance <error>",
      "accept this absolute or relative error in numbers",
      numberIn(TOLERANCE),
    )
    .option("--time-limit <seconds>", "for each case (default: 10)", numberIn(TIME_LIMIT))
    .option("--memory-limit <MB>", "for each case", numberIn(MEMORY_LIMIT))
    .option("--stack-size <MB>", STACK, numberIn(STACK_SIZE), 256)
    .addOption(
      new Option(
        "--checker <command>",
        "judge by this, which gets the input, the output and the answer as files",
      ).conflicts(COMPARING),
    );
}

/** Each command's code is loaded when it runs, since the compiler takes a while to load. */
function createProgram(): Command {
  const { version } = JSON.parse(
    readFileSync(join(__dirname, "../../../package.json"), "utf8"),
  ) as { version: string };
  const program = new Command("inputln")
    .description("Typed standard input for TypeScript, expanded at compile time.")
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();

  program
    .command("run")
    .description("check, expand and run a file")
    .argument("<file>", "the program; options go before it")
    .argument("[args...]", "passed to the program")
    .option("--watch", WATCH)
    .option("--input <file>", "the program's stdin")
    .option("--stack-size <MB>", STACK, numberIn(STACK_SIZE))
    .passThroughOptions()
    .action(async (file: string, args: string[], options: RunOptions) => {
      if (options.watch) {
        await watching<typeof import("./commands/run/watch.js")>(
          "./commands/run/watch.js",
          ({ watchRun }) => watchRun(file, args, options),
        );
      } else if (options.input === undefined && options.stackSize === undefined) run(file, args);
      else {
        await loadLater<typeof import("./commands/run/run-apart.js")>(
          require.resolve("./commands/run/run-apart.js"),
        ).runApart(file, args, options);
      }
    });

  withJudging(program.command("test"))
    .description("run a file on each NAME.in, against NAME.out or NAME.ans")
    .argument("<file>", "the program")
    .argument(
      "[cases...]",
      "files or folders (default: test or tests beside the file, or its own folder)",
    )
    .option("--watch", WATCH)
    .addOption(
      new Option(
        "--judge <command>",
        "talk to this interactive judge, which gets the input as a file, or its {input}, {output} and {answer}",
      ).conflicts(COMPARING),
    )
    .action((file: string, cases: string[], options: TestOptions) =>
      options.watch
        ? watching<typeof import("./commands/test-cases/watch.js")>(
            "./commands/test-cases/watch.js",
            ({ watchTest }) => watchTest(file, cases, options),
          )
        : loadLater<typeof import("./commands/test-cases/test.js")>(
            require.resolve("./commands/test-cases/test.js"),
          ).test(file, cases, options),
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
        text === "max" ? text : numberIn({ ...COUNT, what: `${COUNT.what}, or max` })(text),
    )
    .action(async (file: string, options: GenerateOptions) =>
      (await import("./commands/generate/generate.js")).generate(file, options),
    );

  withJudging(program.command("stress"))
    .description("look for a small input on which a file fails, or differs from a reference")
    .argument("<file>", "the program")
    .argument("[reference]", "a TypeScript file, or any command")
    .option("--seed <n>", "to try the same inputs again (default: a random one)", numberIn(SEED))
    .option("--cases <n>", "how many to try", numberIn(COUNT), 1000)
    .option(
      "--generator <command>",
      "take the inputs from this, which gets a seed as its last argument",
    )
    .action(async (file: string, reference: string | undefined, options: StressOptions) =>
      (await import("./commands/stress/stress.js")).stress(file, reference, options),
    );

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
      withCompiler<typeof import("./commands/expand/expand.js")>(
        "./commands/expand/expand.js",
        ({ expand }) => expand(file, options),
      ),
    );

  program
    .command("check")
    .description("report type errors and marker errors")
    .argument("[files...]", "by default, the project in this folder")
    .option("--watch", WATCH)
    .action((files: string[], { watch }: { watch?: boolean }) =>
      watch
        ? watching<typeof import("./commands/check/watch.js")>(
            "./commands/check/watch.js",
            ({ watchCheck }) => watchCheck(files),
          )
        : withCompiler<typeof import("./commands/check/check.js")>(
            "./commands/check/check.js",
            ({ check }) => check(files),
          ),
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
      withCompiler<typeof import("./commands/bundle/bundle.js")>(
        "./commands/bundle/bundle.js",
        ({ bundle }) => bundle(file, options),
      ),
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
      withCompiler<typeof import("./commands/infer/infer.js")>(
        "./commands/infer/infer.js",
        ({ inferCommand }) => inferCommand(samples, options),
      ),
    );

  program
    .command("listen")
    .description("make a folder for each problem that Competitive Companion sends")
    .argument("[dir]", "where to make them (default: here)")
    .option("--port <n>", "by default, the first free one of the extension's", numberIn(PORT))
    .option(
      "--template <file>",
      'main.ts is this, with the reading in place of its line "// inputln: read"',
    )
    .action(async (dir: string | undefined, options: ListenOptions) =>
      (await import("./commands/listen/listen.js")).listen(dir, options),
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
    .action(async (file: string | undefined, options: StubOptions) =>
      (await import("./commands/stub/stub.js")).stub(file, options),
    );

  program
    .command("init")
    .description("set the project in this folder up for tspc and the editor")
    .option("--no-install", "only edit package.json and tsconfig.json")
    .action(async (options: { install: boolean }) => {
      await (await import("./commands/init/init.js")).init(options);
    });

  return program;
}

export async function main(argv: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else process.exitCode = reportFailure(error);
  }
}

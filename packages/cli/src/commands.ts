import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { BundleOptions } from "./bundle/bundle.js";
import { JUDGES } from "./bundle/judges.js";
import { loadCompiling } from "./cache/code.js";
import type { ExpandOptions } from "./expand/expand.js";
import { reportFailure } from "./failure.js";
import { loadLater } from "./load-later.js";
import type { StubOptions } from "./stub/stub.js";

function lineNumber(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a line number, from 1.");
  return Number(text);
}

async function withCompiler<T>(path: string, work: (exports: T) => unknown): Promise<void> {
  const { exports, save } = loadCompiling<T>(require.resolve(path));
  await work(exports);
  save();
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
    .argument("<file>", "the program")
    .argument("[args...]", "passed to the program")
    .passThroughOptions()
    .action((file: string, args: string[]) =>
      loadLater<typeof import("./run/run.js")>("run/run.js").run(file, args),
    );

  program
    .command("expand")
    .description("print a file with its markers rewritten")
    .argument("[file]", "the file; with --out-dir, the project by default")
    .option("--diff", "show each marker beside what it became")
    .option("--js", "print JavaScript")
    .option("--line <n>", "show only the markers on this line", lineNumber)
    .addOption(
      new Option("--out-dir <dir>", "write the whole project there, for any tsc").conflicts([
        "diff",
        "js",
        "line",
      ]),
    )
    .action((file: string | undefined, options: ExpandOptions) =>
      withCompiler<typeof import("./expand/expand.js")>("./expand/expand.js", ({ expand }) =>
        expand(file, options),
      ),
    );

  program
    .command("check")
    .description("report type errors and marker errors")
    .argument("[files...]", "by default, the project in this folder")
    .action((files: string[]) =>
      withCompiler<typeof import("./check.js")>("./check.js", ({ check }) => check(files)),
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
      withCompiler<typeof import("./bundle/bundle.js")>("./bundle/bundle.js", ({ bundle }) =>
        bundle(file, options),
      ),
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
      (await import("./stub/stub.js")).stub(file, options),
    );

  program
    .command("init")
    .description("set the project in this folder up for tspc and the editor")
    .option("--no-install", "only edit package.json and tsconfig.json")
    .action(async (options: { install: boolean }) => {
      await (await import("./init/init.js")).init(options);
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

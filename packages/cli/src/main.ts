import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { reportError, usageError } from "./shared/base/errors.js";
import { printResult } from "./shared/base/terminal.js";
import { PACKAGE_ROOT, pathOfPage } from "./usage/help.js";
import { addProgramCommands } from "./usage/programs.js";
import { addSetUpCommands } from "./usage/set-up.js";
import { addSolutionCommands } from "./usage/solutions.js";
import { addStarterCommands } from "./usage/starters.js";

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as {
    version: string;
  };
  const program = new Command("inputln")
    .description(
      "Typed standard input for TypeScript. A marker, such as $read<int>(), is replaced at compile time by code that reads its type.",
    )
    .version(version, undefined, "print the version of inputln")
    .helpOption(undefined, "show this help")
    .addHelpText("after", () => `\nIf you are new, start with ${pathOfPage("README.md")}`)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ writeOut: printResult })
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  addProgramCommands(program);
  addStarterCommands(program);
  addSolutionCommands(program);
  addSetUpCommands(program);
  return program;
}

/** Node and tsx take a file with no command, so users try that here too. */
function refuseFileAsCommand(args: readonly string[]): void {
  const first = args.find((arg) => !arg.startsWith("-")) ?? "";
  if (!/\.[cm]?tsx?$/.test(first)) return;
  throw usageError(`${first} is not a command. To run it, write: inputln run ${args.join(" ")}`);
}

export async function main(argv: readonly string[]): Promise<void> {
  try {
    refuseFileAsCommand(argv.slice(2));
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else process.exitCode = reportError(error);
  }
}

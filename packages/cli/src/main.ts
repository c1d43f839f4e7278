import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command, CommanderError } from "commander";
import { reportError } from "./shared/base/errors.js";
import { addCompilingCommands } from "./usage/compiling.js";
import { addSampleCommands } from "./usage/samples.js";

export function createProgram(): Command {
  const { version } = JSON.parse(
    readFileSync(join(__dirname, "../../../package.json"), "utf8"),
  ) as { version: string };
  const program = new Command("inputln")
    .description("Typed standard input for TypeScript, expanded at compile time.")
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  addCompilingCommands(program);
  addSampleCommands(program);
  return program;
}

export async function main(argv: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else process.exitCode = reportError(error);
  }
}

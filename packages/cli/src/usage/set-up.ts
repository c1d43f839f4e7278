// Declares the commands that a user needs before any other.
import type { Command } from "commander";
import { examplesAndPage } from "./help.js";
import { loadCommand } from "./loading.js";

export function addSetUpCommands(program: Command): void {
  program.commandsGroup("Set up, and get help:");

  program
    .command("init")
    .summary("make your own build and editor expand markers")
    .description(
      "Set up the project in this folder, so that its build expands markers and the editor shows their errors. The other commands need no set-up.",
    )
    .option("--no-install", "only edit the project's files, and install no packages")
    .addHelpText(
      "after",
      examplesAndPage(
        "docs/setup.md",
        ["Set the project up.", "inputln init"],
        ["Do that, and leave the installing to you.", "inputln init --no-install"],
      ),
    )
    .action(async (options: { install: boolean }) => {
      await loadCommand("init/init").init(options);
    });

  program.helpCommand(
    "help [command]",
    "show a command's options and examples, as in: inputln help run",
  );
}

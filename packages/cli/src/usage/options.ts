// The options that several commands share.
import { InvalidArgumentError, Option, type Command } from "commander";
import {
  DEFAULT_STACK_SIZE,
  MEMORY_LIMIT,
  STACK_SIZE,
  TIME_LIMIT,
  TOLERANCE,
  type NumberRange,
} from "../shared/base/ranges.js";

export const COMPARISON_OPTIONS = ["compare", "ignoreCase", "tolerance"];
export const STACK_SIZE_HELP = "give the program a stack of this size, for deep recursion";

export function numberIn({ contains, description }: NumberRange): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !contains(Number(text))) {
      throw new InvalidArgumentError(`It must be ${description}.`);
    }
    return Number(text);
  };
}

/** Adds the options for comparing outputs, and for limits. */
export function addJudgingOptions(command: Command): Command {
  return command
    .optionsGroup("Comparing outputs:")
    .addOption(
      new Option(
        "--compare <unit>",
        "compare line by line, or token by token so that spaces and line ends do not count (default: lines)",
      ).choices(["lines", "tokens"]),
    )
    .option("--ignore-case", "treat upper and lower case as equal, so that Yes matches YES")
    .option("--no-ignore-case", "make letter case count, even if problem.json sets ignoreCase")
    .option(
      "--tolerance <error>",
      "accept a number whose absolute or relative error is at most this",
      numberIn(TOLERANCE),
    )
    .addOption(
      new Option(
        "--checker <command>",
        "let this command decide whether an output is right; it gets the files of the input, the output and the answer",
      ).conflicts(COMPARISON_OPTIONS),
    )
    .optionsGroup("Limits for each run:")
    .option(
      "--time-limit <seconds>",
      "fail a run that takes longer than this (default: 10)",
      numberIn(TIME_LIMIT),
    )
    .option(
      "--memory-limit <MB>",
      "fail a run that uses more memory than this, Node's own included (default: no limit)",
      numberIn(MEMORY_LIMIT),
    )
    .option(
      "--stack-size <MB>",
      `${STACK_SIZE_HELP} (default: ${DEFAULT_STACK_SIZE})`,
      numberIn(STACK_SIZE),
    );
}

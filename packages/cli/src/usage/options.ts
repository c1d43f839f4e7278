// What several commands take.
import { InvalidArgumentError, Option, type Command } from "commander";
import {
  MEMORY_LIMIT,
  STACK_SIZE,
  TIME_LIMIT,
  TOLERANCE,
  type NumberRange,
} from "../shared/base/ranges.js";

export const WATCH = "do it again after each save";
export const COMPARING = ["compare", "ignoreCase", "tolerance"];
export const STACK = "a stack for deep recursion";

export function numberIn({
  contains: holds,
  description: what,
}: NumberRange): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !holds(Number(text))) {
      throw new InvalidArgumentError(`It must be ${what}.`);
    }
    return Number(text);
  };
}

/** The options for comparing and for limits. */
export function withJudging(command: Command): Command {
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

import { sourcePath } from "../../shared/base/source-path.js";
import { notingSystem } from "../../shared/compile/noting-system.js";
import { warm } from "../../shared/watch/compiling.js";
import { playRounds } from "../../shared/watch/rounds.js";
import { check } from "./check.js";

export function watchCheck(files: readonly string[]): Promise<never> {
  files.forEach((file) => sourcePath(file));
  return playRounds((facts) => {
    for (const file of files) facts.note("file", file);
    check(files, notingSystem(facts, "sources"), warm);
    return Promise.resolve("No errors");
  });
}

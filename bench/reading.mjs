// The contest: every way of reading, on every workload.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { medianMegabytes, medianTime, race, runOnce } from "./measure.mjs";
import { inputFile } from "./workloads.mjs";

export const CONTESTANTS = {
  macro: "macro",
  function: "function",
  scanner: "hand scanner",
  split: "split",
  readline: "readline",
  cin: "C++ cin",
};

/** Compiles the contestants, and returns the command of each. */
export function prepare({ root, work, tspc }) {
  const sources = join(root, "bench/contestants");
  runOnce({ command: [...tspc, "-p", sources] });
  const commands = Object.fromEntries(
    Object.keys(CONTESTANTS).map((name) => [name, [process.execPath, join(work, `${name}.js`)]]),
  );
  commands.cin = [join(work, "cin")];
  if (
    spawnSync("c++", ["-O2", "-o", commands.cin[0], join(sources, "cin.cpp")], { stdio: "inherit" })
      .status !== 0
  ) {
    console.error("No working C++ compiler (c++): cin is skipped.");
    delete commands.cin;
  }
  return commands;
}

export function measureReading(workload, commands, { work, rounds }) {
  const input = inputFile(work, workload.input);
  const entrants = Object.entries(commands).map(([name, command]) => [
    name,
    { command: [...command, workload.name], input },
  ]);
  const runs = Object.entries(race(workload.title, Object.fromEntries(entrants), rounds));

  const checksums = new Set(
    runs.flatMap(([, each]) => each.map(({ output }) => output.split(" ")[0])),
  );
  if (checksums.size !== 1) {
    throw new Error(
      `The contestants disagree on ${workload.name}:\n${runs.map(([name, [first]]) => `${name}: ${first.output}`).join("")}`,
    );
  }
  const results = runs.map(([name, each]) => [
    name,
    {
      milliseconds: medianTime(each),
      megabytes: medianMegabytes(each),
    },
  ]);
  return { ...workload, results: Object.fromEntries(results) };
}

import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";

// With this set, each start of Node first parses a file of certificates.
export const env = { ...process.env };
delete env.NODE_EXTRA_CA_CERTS;

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** Runs one whole process, with a file as its stdin. */
export function runOnce({ command, input, cwd, extraEnv, before }) {
  before?.();
  const stdin = input ? openSync(input, "r") : "ignore";
  const start = performance.now();
  const result = spawnSync(command[0], command.slice(1), {
    cwd,
    env: { ...env, ...extraEnv },
    stdio: [stdin, "pipe", "inherit"],
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - start;
  if (input) closeSync(stdin);
  if (result.status !== 0) {
    throw new Error(`${command.join(" ")} failed\n${result.stdout}`, { cause: result.error });
  }
  return { milliseconds, output: result.stdout.toString() };
}

/** Runs the entrants in turn, round after round, so that a busy moment hits them all alike. */
export function race(title, entrants, rounds) {
  const runs = Object.fromEntries(Object.keys(entrants).map((name) => [name, []]));
  process.stderr.write(`${title} `.padEnd(34));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, entrant] of Object.entries(entrants)) {
      const run = runOnce(entrant);
      // The first round fills the caches.
      if (round > 0) runs[name].push(run);
    }
    process.stderr.write(".");
  }
  process.stderr.write("\n");
  return runs;
}

export function medianTime(runs) {
  return median(runs.map((run) => run.milliseconds));
}

/** Of contestants that print their checksum, and then their peak memory in KiB. */
export function medianMegabytes(runs) {
  return (median(runs.map(({ output }) => Number(output.split(" ")[1]))) * 1024) / 1e6;
}

/** Races ours against the baseline, which must print the same. */
export function compare(title, baselineTitle, ours, baseline, rounds) {
  const runs = race(title, { ours, baseline }, rounds);
  if (runs.ours[0].output !== runs.baseline[0].output) {
    throw new Error(`${title}: the outputs differ`);
  }
  return {
    title,
    baselineTitle,
    ours: medianTime(runs.ours),
    baseline: medianTime(runs.baseline),
  };
}

// A checker, a judge, a generator or a reference: a shell command, or a TypeScript file with its arguments.
import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { usageError } from "../base/errors.js";
import { resolveSourcePath } from "../base/source-path.js";
import { escapeInvisible } from "../base/terminal.js";
import type { DependencyTracker } from "../cache/dependencies.js";
import { compileCached } from "../loader/registry.js";
import { describeExit, HAS_GROUPS, keepTrackOf, type Exit } from "../process/children.js";
import type { PipeSpawner } from "../process/pipes.js";
import type { Files } from "./case-files.js";
import type { CaseResult } from "./verdict.js";

export interface Tool {
  readonly role: "checker" | "judge" | "generator" | "reference";
  /** Its first word. */
  readonly program: string;
  readonly command: string;
  /** It says where its files go. */
  readonly hasPlaces: boolean;
}

/** With the quotes that a careful user has put around one. `${input}` is the shell's. */
const PLACES = /(["']?)(?<!\$)\{(input|output|answer)\}\1/g;

const IS_WINDOWS = process.platform === "win32";

function quoted(word: string): string {
  return IS_WINDOWS ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function resolveTool(
  role: Tool["role"],
  given: string,
  facts: DependencyTracker | undefined,
): Tool {
  const program = /^\s*(?:"([^"]*)"|'([^']*)'|(\S*))/.exec(given)?.slice(1).join("") ?? "";
  if (program === "") {
    throw usageError(`${role === "reference" ? "the " : "--"}${role} needs a command`);
  }
  facts?.track("file", program);
  const helper = { role, program, command: given, hasPlaces: given.search(PLACES) >= 0 };
  // One that says how it is run, by `#!`, is a command like any other.
  if (!/\.[cm]?tsx?$/.test(program) || isScript(program)) return helper;
  // Now, so that its errors are not taken for a ruling.
  for (const [kind, path] of compileCached(resolveSourcePath(program), "module").dependencies) {
    facts?.track(kind, path);
  }
  const runner = [process.execPath, require.resolve("./tool-main.js")].map(quoted).join(" ");
  return { ...helper, command: `${runner} ${given}` };
}

function isScript(program: string): boolean {
  const stats = program.includes("/") ? statSync(program, { throwIfNoEntry: false }) : undefined;
  return (
    !!stats?.isFile() &&
    (stats.mode & 0o111) !== 0 &&
    readFileSync(program, "latin1").startsWith("#!")
  );
}

/** `usual` are the files that it gets last, unless it has places for them. */
export function startHelper(
  helper: Tool,
  files: Files,
  usual: readonly (keyof Files)[],
  pipes: PipeSpawner,
): ChildProcess {
  const command = helper.hasPlaces
    ? helper.command.replace(PLACES, (_, __, name: keyof Files) => quoted(files[name]))
    : [helper.command, ...usual.map((name) => quoted(files[name]))].join(" ");
  return pipes((stdio) => startCommand(command, stdio));
}

export function startCommand(command: string, stdio: StdioOptions): ChildProcess {
  const env = { ...process.env, FORCE_COLOR: undefined };
  return keepTrackOf(spawn(command, { shell: true, stdio, env, detached: HAS_GROUPS }), HAS_GROUPS);
}

/** Whether `cmd.exe` would find the program. For a missing one it gives 1, as a judge does that refuses. */
export function isOnWindowsPath(
  program: string,
  { PATH = "", PATHEXT = "" }: NodeJS.ProcessEnv,
): boolean {
  return ["", ...PATH.split(delimiter)].some((folder) =>
    ["", ...PATHEXT.split(";")].some((ending) => existsSync(resolve(folder, program + ending))),
  );
}

/** Ends the command if the shell could not find the helper, or could not run it. */
export function expectStarted({ role, program }: Tool, { status }: Exit, words: string): void {
  const isMissing =
    IS_WINDOWS &&
    status === 1 &&
    !/^(exit|cd|set|call|echo|if)$/i.test(program) &&
    !isOnWindowsPath(program, process.env);
  if (isMissing || [126, 127, 9009].includes(status ?? 0)) {
    throw usageError(`the ${role} cannot be started: ${escapeInvisible(words.trim())}`);
  }
}

/** Testlib's statuses and Kattis's. A judge with no places for its files refuses by any status but 0. */
export function rulingOf(
  { role, hasPlaces }: Tool,
  ending: Exit,
): Pick<CaseResult, "verdict" | "reason"> {
  const isPlain = role === "judge" && !hasPlaces;
  const { status } = ending;
  if (status === 0 || (status === 42 && !isPlain)) return { verdict: "AC" };
  return isPlain || [1, 2, 43].includes(status ?? 0)
    ? { verdict: "WA", reason: `${role}: ${describeExit(ending)}` }
    : { verdict: "?", reason: `the ${role} failed: ${describeExit(ending)}` };
}

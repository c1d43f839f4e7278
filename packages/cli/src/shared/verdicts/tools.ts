// A tool is a checker, a judge, a generator or a reference that the user gives as a shell command,
// or as a TypeScript file with its arguments.
import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { usageError } from "../base/errors.js";
import { isTypeScriptPath, resolveSourcePath } from "../base/source-path.js";
import { escapeInvisible } from "../base/terminal.js";
import type { DependencyTracker } from "../cache/dependencies.js";
import { compileCached } from "../loader/registry.js";
import { HAS_PROCESS_GROUPS, trackChild, type Exit } from "../process/children.js";
import type { OutputTail } from "../process/output-tail.js";
import type { PipeSpawner } from "../process/pipes.js";
import { supervise, type StopReason, type SupervisionOptions } from "../process/supervise.js";
import type { CaseFiles } from "./case-files.js";
import { partialCreditOf } from "./partial-credit.js";

export interface Tool {
  readonly role: "checker" | "judge" | "generator" | "reference";
  /** The first word of the command that the user gave. */
  readonly executable: string;
  readonly command: string;
  /** The command has `{input}`, `{output}`, `{answer}` or `{feedback}`. */
  readonly hasPlaceholders: boolean;
}

/**
 * Includes the rest of a path, as in `{feedback}/score.txt`, and any quotes that the user has put
 * around the whole. `${input}` is left to the shell.
 */
const PLACEHOLDER = /(["']?)(?<!\$)\{(input|output|answer|feedback)\}([\w./-]*)\1/g;

const IS_WINDOWS = process.platform === "win32";

/** What a POSIX shell, or `cmd.exe`, exits with for a command that it cannot find or run. */
const CANNOT_START_STATUSES = [126, 127, 9009];

function shellQuote(word: string): string {
  return IS_WINDOWS ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function resolveTool(
  role: Tool["role"],
  command: string,
  dependencies?: DependencyTracker,
): Tool {
  const executable = /^\s*(?:"([^"]*)"|'([^']*)'|(\S*))/.exec(command)?.slice(1).join("") ?? "";
  if (executable === "") {
    throw usageError(`${role === "reference" ? "the " : "--"}${role} needs a command`);
  }
  dependencies?.track("file", executable);
  const tool = { role, executable, command, hasPlaceholders: command.search(PLACEHOLDER) >= 0 };
  if (!isTypeScriptPath(executable) || isShebangScript(executable)) return tool;
  // The tool is compiled now, so that a compile error is not taken for a ruling.
  for (const [kind, path] of compileCached(resolveSourcePath(executable), "module").dependencies) {
    dependencies?.track(kind, path);
  }
  const runner = [process.execPath, require.resolve("./tool-main.js")].map(shellQuote).join(" ");
  return { ...tool, command: `${runner} ${command}` };
}

/** Whether the shell would run the file by its `#!` line, which then decides how it is run. */
function isShebangScript(path: string): boolean {
  const stats = path.includes("/") ? statSync(path, { throwIfNoEntry: false }) : undefined;
  return (
    !!stats?.isFile() && (stats.mode & 0o111) !== 0 && readFileSync(path, "latin1").startsWith("#!")
  );
}

/** The files replace the command's placeholders. With no placeholder, `appended` are its last arguments. */
export function spawnWithFiles(
  tool: Tool,
  files: CaseFiles,
  appended: readonly (keyof CaseFiles)[],
  pipes: PipeSpawner,
): ChildProcess {
  const command = tool.hasPlaceholders
    ? tool.command.replace(PLACEHOLDER, (_, __, name: keyof CaseFiles, rest: string) =>
        shellQuote(files[name] + rest),
      )
    : [tool.command, ...appended.map((name) => shellQuote(files[name]))].join(" ");
  return pipes((stdio) => spawnInShell(command, stdio));
}

export function spawnInShell(command: string, stdio: StdioOptions): ChildProcess {
  const env = { ...process.env, FORCE_COLOR: undefined };
  const detached = HAS_PROCESS_GROUPS;
  return trackChild(spawn(command, { shell: true, stdio, env, detached }), detached);
}

/** Whether `cmd.exe` would find the executable. For a missing one it exits with 1, as for a wrong answer. */
export function isOnWindowsPath(
  executable: string,
  { PATH = "", PATHEXT = "" }: NodeJS.ProcessEnv,
): boolean {
  return ["", ...PATH.split(delimiter)].some((folder) =>
    ["", ...PATHEXT.split(";")].some((extension) =>
      existsSync(resolve(folder, executable + extension)),
    ),
  );
}

/** Ends the command if the shell could not find the tool, or could not run it. */
export function assertStarted({ role, executable }: Tool, { status }: Exit, log: string): void {
  // Points can be any status, also one of the shell's own.
  if (partialCreditOf(status, log)) return;
  const isMissingOnWindows =
    IS_WINDOWS &&
    status === 1 &&
    !/^(exit|cd|set|call|echo|if)$/i.test(executable) &&
    !isOnWindowsPath(executable, process.env);
  if (isMissingOnWindows || CANNOT_START_STATUSES.includes(status ?? 0)) {
    const hint = existsSync(executable)
      ? `. Give the whole command, such as "python3 ${executable}" or "./${executable}"`
      : "";
    throw usageError(`the ${role} cannot be started: ${escapeInvisible(log.trim())}${hint}`);
  }
}

/** Supervises a tool that has just been spawned, and checks that the shell could start it. */
export async function waitForTool(
  tool: Tool,
  child: ChildProcess,
  log: OutputTail,
  options: SupervisionOptions,
): Promise<{ exit: Exit; stopReason: StopReason | undefined }> {
  const supervision = supervise(child, options);
  const exit = await supervision.exit;
  assertStarted(tool, exit, log.text);
  return { exit, stopReason: supervision.stopReason };
}

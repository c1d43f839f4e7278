// Scratch projects that use this checkout as their `inputln`, and real processes to run in them.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";
import { resident } from "./compiler.cjs";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const INPUTLN = join(ROOT, "packages/cli/dist/bin.js");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
export const TSPC = join(ROOT, "node_modules/ts-patch/bin/tspc.js");

export const STRICTEST = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
};

export function tsconfig(options = {}, rest = {}) {
  const base = {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    module: "node16",
    types: ["node"],
    skipLibCheck: true,
    plugins: [{ transform: "inputln/transformer" }],
  };
  return JSON.stringify({ compilerOptions: { ...base, ...options }, ...rest });
}

const scratch = inject("scratch");
const residents = {};
const warm = () => createRequire(import.meta.url)("./warm.cjs");

/** Node's arguments for a `tspc` that starts quickly, where a build needs a process of its own. */
export const QUICK_TSPC = [join(ROOT, "test/support/compiler.cjs"), join(scratch, "tspc.js")];

// With one cache, the commands make the compiler's bytecode once.
const env = { ...process.env, INPUTLN_CACHE: join(scratch, "cache") };
for (const name of ["FORCE_COLOR", "NO_COLOR", "NODE_EXTRA_CA_CERTS", "NODE_PATH"]) {
  delete env[name];
}

export class Folder {
  constructor(files = {}) {
    this.dir = fs.mkdtempSync(join(scratch, "folder-"));
    this.env = { ...env };
    this.write(files);
  }

  withOwnCache() {
    this.env.INPUTLN_CACHE = this.path(".cache");
    return this;
  }

  path(name) {
    return join(this.dir, name);
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
    return this;
  }

  link(name, target) {
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.symlinkSync(target, this.path(name), "junction");
    return this;
  }

  exec(command, args, options = {}) {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: this.dir,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      timeout: 500_000,
      ...options,
      env: { ...this.env, ...options.env },
    });
    return { status, stdout, stderr };
  }

  node(args, options) {
    return this.exec(process.execPath, args, options);
  }

  inputln(args, options) {
    return this.exec(...this.commandLine(args), options);
  }

  /** Where the system gives no deep stack, as macOS and Windows do not, the commands use a thread. */
  withSmallStack() {
    this.limits = "ulimit -S -s 8192; ulimit -H -s 8192";
    return this;
  }

  commandLine(args) {
    if (!this.limits) return [process.execPath, [INPUTLN, ...args]];
    return ["sh", ["-c", `${this.limits}; exec "$@"`, "sh", process.execPath, INPUTLN, ...args]];
  }

  /** As `inputln`, in this process, for a command that starts no program. */
  warm(args, { cwd = this.dir } = {}) {
    return warm().command(cwd, this.env, args);
  }

  /** What `inputln expand --out-dir` does, in this process. Throws if that fails. */
  expandProject(outDir) {
    warm().expandProject(this.dir, this.env, outDir);
  }

  /** Compiles programs in this process, so that `run` and `test` find them in their cache. */
  precompile(...files) {
    for (const file of files) warm().precompile(this.dir, this.env, file);
    return this;
  }

  /** The same for a file that a worker or Node's own loader comes to by `require`. */
  precompileRequired(file) {
    warm().precompile(this.dir, this.env, file, "commonjs");
    return this;
  }

  /** The shape of each marker in a program, as `generate` gets them. */
  markersOf(file) {
    return warm().markersOf(this.dir, this.env, file);
  }

  isCached(file) {
    return warm().isCached(this.dir, this.env, file);
  }

  /** Builds in this process. */
  tsc(args = [], name = "tsc") {
    return (residents[name] ??= resident(join(scratch, `${name}.js`)))(this.dir, args);
  }

  tspc(args) {
    return this.tsc(args, "tspc");
  }

  /** A running process, whose output can be waited for. */
  start(command, args, options = {}) {
    const child = spawn(command, args, { cwd: this.dir, env: this.env, ...options });
    const session = { child, stdout: "", stderr: "", send: (data) => child.stdin.write(data) };
    child.stdin?.on("error", () => {});
    for (const name of ["stdout", "stderr"]) {
      child[name]?.setEncoding("utf8").on("data", (text) => (session[name] += text));
    }
    session.done = new Promise((resolve) =>
      child.on("close", (status, signal) =>
        resolve({ status: status ?? signal, stdout: session.stdout, stderr: session.stderr }),
      ),
    );
    return session;
  }
}

/** A folder with `inputln`, TypeScript and Node's types installed. */
export function project(files) {
  const folder = new Folder(files).link("node_modules/inputln", ROOT);
  for (const name of ["@types/node", "typescript"]) {
    folder.link(`node_modules/${name}`, join(ROOT, "node_modules", name));
  }
  return folder;
}

/** For a new process that compiles: half of its time would go to Node's own types. */
export const FEW_NODE_TYPES = {
  "node_modules/@types/node/index.d.ts": "declare var console: { log(...all: unknown[]): void };",
};

export function leanProject(files) {
  return new Folder({ ...FEW_NODE_TYPES, ...files }).link("node_modules/inputln", ROOT);
}

/** The result of a process that printed `stdout` and nothing else. */
export const ok = (stdout = "") => ({ status: 0, stdout, stderr: "" });

/** For `vi.waitFor`: long enough that only a hang reaches it. */
export const PATIENTLY = { timeout: 90_000, interval: 10 };

/** One that has ended, and that nothing has waited for yet, is not running. */
export function isRunning(pid) {
  const { stdout } = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" });
  return /^\s*[^Z\s]/.test(stdout);
}

// TypeScript's own command, plain or as ts-patch patches it, less the start-up that is most of its time.
const fs = require("node:fs");
const { createRequire, wrap } = require("node:module");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");
const { sharingLibraries } = require("./libraries.cjs");

const PATH = require.resolve("typescript/lib/_tsc.js");

const START = /^\s*(tsp\.execTsc\(\)|executeCommandLine\(sys, noop, sys\.args\));$/m;
const EXPORTS = `return {
  sys,
  execute: (args) => executeCommandLine(sys, noop, args),
  wrapParser: (wrap) => (createSourceFile = wrap(createSourceFile)),
};`;

/** Saves each command with its last step left to the caller. ts-patch's cache is not safe to share. */
exports.prepare = (scratch) => {
  const sources = {
    tsc: fs.readFileSync(PATH, "utf8"),
    tspc: require("ts-patch").getLiveModule("tsc.js").js,
  };
  for (const [name, source] of Object.entries(sources)) {
    if (!START.test(source)) throw new Error(`${name} no longer starts as it did`);
    fs.writeFileSync(join(scratch, `${name}.js`), wrap(source.replace(START, EXPORTS)));
  }
};

function load(path) {
  const cachedData = fs.existsSync(`${path}.bin`) ? fs.readFileSync(`${path}.bin`) : undefined;
  const script = new Script(fs.readFileSync(path, "utf8"), { filename: path, cachedData });
  const compiler = script.runInThisContext()({}, createRequire(PATH), {}, PATH, dirname(PATH));
  // By then the bytecode has the functions that a build calls.
  const saveBytecode = () => {
    fs.writeFileSync(`${path}.${process.pid}`, script.createCachedData());
    fs.renameSync(`${path}.${process.pid}`, `${path}.bin`);
  };
  return { ...compiler, saveBytecode: cachedData ? () => {} : saveBytecode };
}

/** The command as a function, which builds in this process and gives what a process would. */
exports.resident = (path) => {
  const { sys, execute, wrapParser } = load(path);
  wrapParser(sharingLibraries);
  return (cwd, args) => {
    const [result, before] = [{ status: null, stdout: "", stderr: "" }, process.cwd()];
    Object.assign(sys, {
      getCurrentDirectory: () => cwd,
      writeOutputIsTTY: () => false,
      write: (text) => void (result.stdout += text),
      exit: (status) => void (result.status = status),
    });
    process.chdir(cwd);
    try {
      execute(args);
    } finally {
      process.chdir(before);
    }
    return result;
  };
};

if (require.main === module) {
  const [path, ...args] = process.argv.slice(2);
  const { execute, saveBytecode } = load(path);
  process.on("exit", saveBytecode);
  execute(args);
}

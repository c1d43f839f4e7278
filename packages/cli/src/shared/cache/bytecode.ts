// V8's bytecode for the compiler and for our own modules. It is saved after a command has done its
// work, and so has the functions that V8 compiles only when they are first called.
import { isAscii } from "node:buffer";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import NodeModule, { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";
import { isInside, PACKAGES_DIRECTORY } from "../base/directories.js";
import { snapshot } from "./dependencies.js";
import { readEntry, writeEntry } from "./entries.js";

/**
 * The head of a cache entry: each module's path with its fingerprint, and the length of its
 * bytecode.
 */
type Index = [id: string, length: number][];

/**
 * An entry has a checksum, since V8 checks neither that bytecode is intact, nor more of the source
 * than its length.
 */
function readBytecode(key: string): Map<string, Buffer> {
  try {
    const file = readEntry("code", key);
    if (file.readUInt32LE() !== crc32(file.subarray(4))) return new Map();
    let offset = file.indexOf("\n", 4) + 1;
    const index = JSON.parse(file.toString("utf8", 4, offset)) as Index;
    return new Map(index.map(([id, length]) => [id, file.subarray(offset, (offset += length))]));
  } catch {
    return new Map();
  }
}

function serializeBytecode(scripts: ReadonlyMap<string, Script>): Buffer {
  const entries = [...scripts].map(([id, script]) => [id, script.createCachedData()] as const);
  const index: Index = entries.map(([id, { length }]) => [id, length]);
  const file = Buffer.concat([
    Buffer.from(`....${JSON.stringify(index)}\n`),
    ...entries.map(([, data]) => data),
  ]);
  file.writeUInt32LE(crc32(file.subarray(4)));
  return file;
}

type ExtensionHandler = (module: NodeModule, path: string) => void;

const [WRAPPER_HEAD, WRAPPER_TAIL] = NodeModule.wrap("\0")
  .split("\0")
  .map((text) => Buffer.from(text)) as [Buffer, Buffer];

/**
 * Reads a module straight into Node's wrapper, and decodes it only if it must: each copy of the
 * compiler's 9 MB takes time.
 */
function readWrapped(path: string): string {
  const { size } = statSync(path);
  const bytes = Buffer.allocUnsafe(WRAPPER_HEAD.length + size + WRAPPER_TAIL.length);
  const fd = openSync(path, "r");
  const end = WRAPPER_HEAD.copy(bytes) + readSync(fd, bytes, WRAPPER_HEAD.length, size, 0);
  closeSync(fd);
  const wrapped = bytes.subarray(0, end + WRAPPER_TAIL.copy(bytes, end));
  return wrapped.toString(isAscii(wrapped) ? "latin1" : "utf8");
}

function runModule(script: Script, module: NodeModule, path: string): void {
  const body = script.runInThisContext() as (...wrapperArguments: unknown[]) => void;
  body.call(module.exports, module.exports, createRequire(path), module, path, dirname(path));
}

/** Loads a module, and takes the bytecode of the compiler and of our own modules from the cache. */
function loadWithBytecode(entry: string): { exports: unknown; save: () => void } {
  const key = [entry, process.version, ...process.execArgv].join("\0");
  const cached = readBytecode(key);
  const scripts = new Map<string, Script>();
  const compiler = require.resolve("typescript");
  let isStale = false;

  const handlers = (NodeModule as unknown as { _extensions: { ".js": ExtensionHandler } })
    ._extensions;
  const defaultHandler = handlers[".js"];
  handlers[".js"] = (module, path) => {
    if (path !== compiler && !isInside(PACKAGES_DIRECTORY, path)) {
      defaultHandler(module, path);
      return;
    }
    const id = snapshot("file", path).join();
    const script = new Script(readWrapped(path), {
      filename: path,
      cachedData: cached.get(id),
    });
    isStale ||= script.cachedDataRejected !== false;
    scripts.set(id, script);
    runModule(script, module, path);
  };
  try {
    return {
      exports: createRequire(__filename)(entry),
      save(): void {
        if (isStale) writeEntry("code", key, () => serializeBytecode(scripts));
      },
    };
  } finally {
    handlers[".js"] = defaultHandler;
  }
}

/**
 * Loads a module that imports the compiler, and calls `work` with its exports. Bytecode that was
 * missing or stale is saved once the work has succeeded, or its promise has.
 */
export function withCompiler<Exports, Result>(
  entry: string,
  work: (exports: Exports) => Result,
): Result {
  const { exports, save } = loadWithBytecode(entry);
  const result = work(exports as Exports);
  if (result instanceof Promise) return result.then((value: unknown) => (save(), value)) as Result;
  save();
  return result;
}

const { join } = require("node:path");

const INSTALLED = join(__dirname, "../../node_modules");

/** A parser whose programs share the files of installed libraries, as they do in an editor. */
exports.sharingLibraries = (parse) => {
  const parsed = new Map();
  return (name, text, settings, ...rest) => {
    if (!join(name).startsWith(INSTALLED)) return parse(name, text, settings, ...rest);
    // The quick check takes some libraries as empty.
    const key = JSON.stringify([name, text.length, settings]);
    if (!parsed.has(key)) parsed.set(key, parse(name, text, settings, ...rest));
    return parsed.get(key);
  };
};

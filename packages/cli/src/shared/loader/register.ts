// `node --import inputln/register FILE`: the loader of `inputln run`, under Node itself.
import { installImportHooks } from "./install.js";
import { installRequireHooks } from "./require-hooks.js";

process.setSourceMapsEnabled(true);
installRequireHooks();
installImportHooks();

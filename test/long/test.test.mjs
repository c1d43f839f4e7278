import { testHelpers } from "../cli/helpers.mjs";
import { testVerdicts } from "../cli/verdicts.mjs";
import { Folder } from "../support/project.mjs";

const folderOf = (files) => new Folder(files);

testVerdicts(folderOf);
testHelpers(folderOf);

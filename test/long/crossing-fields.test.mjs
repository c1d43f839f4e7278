// Every crossing among fields that ignore line ends. The crossings are in two files, so that two cores share them.
import { REGIONS } from "../language/crossing/regions.mjs";
import { testRegions } from "../language/crossing/suite.mjs";

testRegions(REGIONS.filter(({ among }) => among === "fields"));

import { PROGRAMS } from "../cli/programs.mjs";
import { describeRoutes } from "../cli/routes.mjs";

describeRoutes(Object.keys(PROGRAMS));

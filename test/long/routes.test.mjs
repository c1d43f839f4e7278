import { PROGRAMS } from "../cli/programs.mjs";
import { describeRoutes, SAMPLE } from "../cli/routes.mjs";

describeRoutes(Object.keys(PROGRAMS).filter((name) => name !== SAMPLE));

// test/long has the other programs.
import { describeRoutes, SAMPLE } from "./routes.mjs";

describeRoutes([SAMPLE]);

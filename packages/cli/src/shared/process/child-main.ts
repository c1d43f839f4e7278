// The other side of start.ts.
import { closeSync, readFileSync } from "node:fs";
import { lazyRequire } from "../base/lazy-require.js";
import { execute, type LaunchRequest } from "./launch-request.js";

const text = readFileSync(3, "utf8");
closeSync(3);
// With no order, the parent has ended first.
if (text !== "") {
  const order = JSON.parse(text) as LaunchRequest;
  const lacksStack =
    order.stackSize !== undefined &&
    !process.execArgv.some((each) => each.startsWith("--stack-size"));
  if (lacksStack) {
    lazyRequire<typeof import("./thread.js")>(require.resolve("./thread.js")).launchInThread(order);
  } else execute(order);
}

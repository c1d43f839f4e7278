// The other side of start.ts.
import { closeSync, readFileSync } from "node:fs";
import { loadLater } from "../base/load-later.js";
import { carryOut, type Order } from "./orders.js";

const text = readFileSync(3, "utf8");
closeSync(3);
// With no order, the parent has ended first.
if (text !== "") {
  const order = JSON.parse(text) as Order;
  const lacksStack =
    order.stackSize !== undefined &&
    !process.execArgv.some((each) => each.startsWith("--stack-size"));
  if (lacksStack) {
    loadLater<typeof import("./thread.js")>(require.resolve("./thread.js")).launchInThread(order);
  } else carryOut(order);
}

export { beginCell, beginOptionalCell } from "../formats/csv/index.js";
export { beginTouching, beginWidth } from "../formats/patterns/index.js";
export { eachRow } from "./lines.js";

export { beginCell, beginOptionalCell } from "../formats/csv/cells.js";
export { beginTouching } from "../formats/patterns/touching.js";
export { beginWidth } from "../formats/patterns/widths.js";
export { eachRow } from "./lines.js";

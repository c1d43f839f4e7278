export { beginCell, beginOptionalCell } from "../formats/csv-cells.js";
export { beginTouching } from "../formats/touching.js";
export { beginWidth } from "../formats/widths.js";
export { eachRow } from "./lines.js";

import { p, read, readParse } from "inputln";

const count = readParse(p.int);
const items = read(p.array(p.record({ name: p.string, quantity: p.int, price: p.number }), count));

for (const { name, quantity, price } of items) console.log(name, (quantity * price).toFixed(2));

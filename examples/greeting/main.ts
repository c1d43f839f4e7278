import { $input, $readParse } from "inputln";

const name = $input<string>("Name: ");
const age = $input<number>("Age: ");
const [count, pet] = $readParse<[count: number, pet: string]>();

console.log(`Hello, ${name}! Next year you will be ${age + 1}, with ${count} ${pet}.`);

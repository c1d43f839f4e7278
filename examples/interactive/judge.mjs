// inputln test main.ts --judge "node judge.mjs"
// The case's file has a secret for each game. The judge allows 10 guesses for each.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";

const secrets = readFileSync(process.argv[2], "utf8").trim().split(/\s+/).map(Number);
const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();

function reject(reason) {
  console.error(reason);
  process.exit(1);
}

console.log(String(secrets.length));
for (const secret of secrets) {
  console.log("1 1000");
  for (let tries = 1, guess; guess !== secret; tries++) {
    const { value: line = "nothing" } = await lines.next();
    if (!/^\? \d+$/.test(line)) reject(`Expected a guess, and got ${line}`);
    if (tries > 10) reject(`More than 10 guesses for ${secret}`);
    guess = Number(line.slice(2));
    console.log(guess === secret ? "correct" : guess > secret ? "lower" : "higher");
  }
}
process.exit(0);

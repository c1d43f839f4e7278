// $ask says what is wrong with an answer, and asks again.
import { $ask, type Between } from "inputln";

do {
  const secret = 1 + Math.floor(Math.random() * 100);
  for (let tries = 1; ; tries++) {
    const guess = $ask<Between<1, 100>>("Guess my number, 1 to 100: ");
    if (guess === secret) {
      console.log(`Right! Tries: ${tries}.`);
      break;
    }
    console.log(guess < secret ? "Too small." : "Too big.");
  }
} while ($ask<boolean>("Again? [y/N] ", { default: false }));

// Prints the refusal of a misspelt option, which no bundler's mode or condition may take away.
import { MismatchError, mapAsync } from "wend";

mapAsync([1], String, { concurency: 2 }).catch((error) => {
  console.log(`${error instanceof MismatchError} ${error.message}`);
});

// Prints a refusal, whose advice tells which build was loaded.
import { MismatchError, mapAsync } from "wend";

mapAsync([1], String, { stopOnError: false }).catch((error) => {
  console.log(`${error instanceof MismatchError} ${error.message}`);
});

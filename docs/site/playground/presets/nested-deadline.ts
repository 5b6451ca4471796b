// A deadline on nested data
import { arrays, concurrently, nest, records, traverse } from "wend";

const idsByRole = { admin: [1, 2], editor: [3, 4, 5], guest: [6, 7, 8] };

function loadUser(id: number, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, 100 * id, `user ${id}`);
    signal.addEventListener("abort", () => reject(signal.reason));
  });
}

// One limit covers all the inner arrays. Raise it to 8,
// and every user arrives before the deadline.
const effect = concurrently({
  concurrency: 2,
  signal: AbortSignal.timeout(1000),
});
const users = traverse(
  nest(records, arrays),
  effect,
  idsByRole,
  (id, _key, { signal }) => loadUser(id, signal),
);

const result = await users.catch((error) => `Cancelled by a ${error.name}`);

export { skip, splice } from "./answers.js";
export { foldUp, foldUpAsync } from "./fold-up.js";
export { rewrite, rewriteAsync } from "./rewrite.js";

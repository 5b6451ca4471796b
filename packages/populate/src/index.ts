export { lookUp } from "./look-up.js";
export { populate } from "./populate.js";

// What Wend's own packages share. It is no part of the public API.
export { supplyElements } from "./collect.js";
export { overriding } from "./options.js";
export { remembering } from "./remembering.js";

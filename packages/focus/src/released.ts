// What only released versions of Wend's other packages import.

/** @internal The fix for a cycle that a search runs into. */
export const SKIP_THE_LINK = 'pass anywhere the keys that lead back, as in { skip: ["parent"] }';

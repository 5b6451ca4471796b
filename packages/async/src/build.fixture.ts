/** Whether the tests run on the production build, which does not guess at misspelt options. */
export const isProduction = process.env.WEND_BUILD === "production";

export * from "@wend/rewrite";

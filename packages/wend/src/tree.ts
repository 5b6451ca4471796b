export * from "@wend/tree";

export * from "@wend/dictionary";

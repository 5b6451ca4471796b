export * from "@wend/async";

export * from "@wend/result";

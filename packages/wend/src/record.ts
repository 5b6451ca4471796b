export * from "@wend/record";

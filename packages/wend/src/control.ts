export * from "@wend/control";

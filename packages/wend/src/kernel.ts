export * from "@wend/kernel";

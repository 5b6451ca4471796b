export * from "@wend/container";

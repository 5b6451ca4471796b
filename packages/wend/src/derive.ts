export * from "@wend/derive";

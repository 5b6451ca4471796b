export * from "@wend/array";

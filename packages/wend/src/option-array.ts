export * from "@wend/option-array";

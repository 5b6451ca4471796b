export * from "@wend/laws/option-array";

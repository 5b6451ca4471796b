export * from "@wend/iterable";

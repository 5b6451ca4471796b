export * from "@wend/laws";

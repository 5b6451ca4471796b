export * from "@wend/laws/dictionary";

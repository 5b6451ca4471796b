export * from "@wend/laws/zipper";

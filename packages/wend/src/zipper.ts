export * from "@wend/zipper";

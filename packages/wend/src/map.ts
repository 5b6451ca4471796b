export * from "@wend/map";

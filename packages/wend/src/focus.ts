export * from "@wend/focus";

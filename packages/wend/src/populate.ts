export * from "@wend/populate";

export * from "@wend/option";

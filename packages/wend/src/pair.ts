export * from "@wend/pair";

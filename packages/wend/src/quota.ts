export * from "@wend/quota";

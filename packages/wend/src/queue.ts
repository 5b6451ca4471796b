export * from "@wend/queue";

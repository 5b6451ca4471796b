export * from "@wend/hash-queue";

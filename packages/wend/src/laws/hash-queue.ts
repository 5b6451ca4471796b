export * from "@wend/laws/hash-queue";

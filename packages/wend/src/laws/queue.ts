export * from "@wend/laws/queue";

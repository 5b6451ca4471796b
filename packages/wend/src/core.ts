export * from "@wend/core";

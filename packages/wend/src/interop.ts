export * from "@wend/interop";

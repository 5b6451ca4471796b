export * from "@wend/interop/neverthrow";

export * from "@wend/interop/fp-ts";

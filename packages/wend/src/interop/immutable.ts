export * from "@wend/interop/immutable";

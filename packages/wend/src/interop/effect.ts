export * from "@wend/interop/effect";

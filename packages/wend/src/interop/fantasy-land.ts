export * from "@wend/interop/fantasy-land";

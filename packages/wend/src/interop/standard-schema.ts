export * from "@wend/interop/standard-schema";

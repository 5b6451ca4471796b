export * from "@wend/interop/rate-limiter-flexible";

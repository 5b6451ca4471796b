// One request through each real client, with its own retries off.
import { createOpenAI } from "@ai-sdk/openai";
import Anthropic from "@anthropic-ai/sdk";
import { DynamoDBClient, GetItemCommand } from "@aws-sdk/client-dynamodb";
import { request as octokit } from "@octokit/request";
import { WebClient } from "@slack/web-api";
import { generateText } from "ai";
import axios from "axios";
import { request as gaxios } from "gaxios";
import got from "got";
import ky from "ky";
import { ofetch } from "ofetch";
import OpenAI from "openai";

export { default as express } from "express";
export { rateLimit } from "express-rate-limit";
export { APIUserAbortError } from "openai";
export * as undici from "undici";
export * as wend from "wend";
export { axios, got, ky };

const credentials = { accessKeyId: "none", secretAccessKey: "none" };

export const requests = {
  fetch: async (url, signal) => {
    throw await fetch(url, { signal });
  },
  axios: (url, signal) => axios.get(url, { signal, proxy: false }),
  "axios over fetch": (url, signal) => axios.get(url, { signal, adapter: "fetch" }),
  gaxios: (url, signal) => gaxios({ url, signal, noProxy: [url] }),
  got: (url, signal) => got(url, { signal, retry: { limit: 0 } }),
  ky: (url, signal) => ky(url, { signal, retry: 0, timeout: false }),
  ofetch: (url, signal) => ofetch(url, { signal, retry: false }),
  Octokit: (url, signal) => octokit("GET /", { baseUrl: url, request: { signal } }),
  OpenAI: (url, signal) => new OpenAI({ baseURL: url, apiKey: "none", maxRetries: 0 }).models.list({ signal }),
  Anthropic: (url, signal) =>
    new Anthropic({ baseURL: url, apiKey: "none", maxRetries: 0 }).models.list({}, { signal }),
  ai: (url, abortSignal, maxRetries = 0) =>
    generateText({
      model: createOpenAI({ baseURL: url, apiKey: "none" }).chat("any"),
      prompt: "hi",
      maxRetries,
      abortSignal,
    }),
  AWS: (url, abortSignal) =>
    new DynamoDBClient({ endpoint: url, region: "none", credentials, maxAttempts: 1 }).send(
      new GetItemCommand({ TableName: "rows", Key: {} }),
      { abortSignal },
    ),
  Slack: (url) =>
    new WebClient("none", {
      slackApiUrl: url,
      rejectRateLimitedCalls: true,
      retryConfig: { retries: 0 },
      logLevel: "error",
    }).auth.test(),
};

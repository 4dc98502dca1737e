import { createOpenAI } from "@ai-sdk/openai";
import { generateText, Output, stepCountIs, streamText, tool } from "ai";
import { z } from "zod";
import { baseUrl, countStock, MAX_TOOL_ROUNDS, MODEL, runJob, SYSTEM_PROMPT } from "./jobs.js";

const settings = { model: createOpenAI({ baseURL: baseUrl, apiKey: "none" }).chat(MODEL), system: SYSTEM_PROMPT };

const verdict = Output.object({
  schema: z.object({
    review: z.int(),
    score: z.int(),
    mood: z.enum(["happy", "unhappy"]),
    summary: z.string(),
    topics: z.array(z.string()),
  }),
});

const count = tool({
  description: "Counts an article on one shelf",
  inputSchema: z.object({ article: z.int().describe("The article's number"), shelf: z.int().describe("The shelf's number") }),
  execute: countStock,
});

await runJob({
  async judge(prompt) {
    return (await generateText({ ...settings, prompt, output: verdict })).output;
  },

  async stream(prompt) {
    let text = "";
    for await (const chunk of streamText({ ...settings, prompt }).textStream) text += chunk;
    return text;
  },

  async useTools(prompt) {
    return (await generateText({ ...settings, prompt, tools: { count }, stopWhen: stepCountIs(MAX_TOOL_ROUNDS) })).text;
  },
});

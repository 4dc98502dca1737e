// The least that a client must do: it neither validates a reply against its schema, nor retries, nor times out.
import { baseUrl, countStock, MAX_TOOL_ROUNDS, MODEL, runJob, SYSTEM_PROMPT } from "./jobs.js";

const object = (properties) => ({ type: "object", properties, required: Object.keys(properties), additionalProperties: false });

const VERDICT = object({
  review: { type: "integer" },
  score: { type: "integer" },
  mood: { type: "string", enum: ["happy", "unhappy"] },
  summary: { type: "string" },
  topics: { type: "array", items: { type: "string" } },
});

const COUNT_STOCK = {
  name: "count",
  description: "Counts an article on one shelf",
  parameters: object({
    article: { type: "integer", description: "The article's number" },
    shelf: { type: "integer", description: "The shelf's number" },
  }),
};

const conversation = (prompt) => [
  { role: "system", content: SYSTEM_PROMPT },
  { role: "user", content: prompt },
];

async function post(body) {
  const response = await fetch(`${baseUrl}/chat/completions`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ model: MODEL, ...body }),
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

async function complete(body) {
  const response = await post(body);
  return (await response.json()).choices[0].message;
}

await runJob({
  async judge(prompt) {
    const format = { type: "json_schema", json_schema: { name: "Verdict", strict: true, schema: VERDICT } };
    return JSON.parse((await complete({ messages: conversation(prompt), response_format: format })).content);
  },

  async stream(prompt) {
    const response = await post({ messages: conversation(prompt), stream: true, stream_options: { include_usage: true } });
    const decoder = new TextDecoder();
    let text = "";
    let unfinished = "";
    for await (const bytes of response.body) {
      const events = (unfinished + decoder.decode(bytes, { stream: true })).split("\n\n");
      unfinished = events.pop();
      for (const event of events) {
        const data = event.slice("data: ".length);
        if (data !== "[DONE]") text += JSON.parse(data).choices[0]?.delta.content ?? "";
      }
    }
    return text;
  },

  async useTools(prompt) {
    const messages = conversation(prompt);
    for (let round = 0; round < MAX_TOOL_ROUNDS; round++) {
      const message = await complete({ messages, tools: [{ type: "function", function: COUNT_STOCK }] });
      if (!message.tool_calls) return message.content;
      messages.push(message);
      for (const call of message.tool_calls) {
        const result = countStock(JSON.parse(call.function.arguments));
        messages.push({ role: "tool", tool_call_id: call.id, content: JSON.stringify(result) });
      }
    }
    throw new Error("the model kept calling tools");
  },
});

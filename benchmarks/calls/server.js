// A Chat Completions server on loopback that answers at once: node benchmarks/calls/server.js [PORT]
// The first user message selects the reply. GET /requests gives the number of calls since it was last asked.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

const DEFAULT_PORT = 18490;
const BACKLOG = 4096;
const TOOL_ROUNDS = 3;
const BATCH_PATIENCE_MS = 20_000;

let requests = 0;
let batch = [];
let batchTimer;

function envelope(object, fields) {
  return JSON.stringify({
    id: `chatcmpl-${String(requests).padStart(29, "0")}`,
    object,
    created: 1767225600,
    model: "gpt-4o-mini-2024-07-18",
    service_tier: "default",
    system_fingerprint: "fp_560af6e559",
    ...fields,
  });
}

function usage(completionTokens) {
  return {
    prompt_tokens: 80,
    completion_tokens: completionTokens,
    total_tokens: 80 + completionTokens,
    prompt_tokens_details: { cached_tokens: 0, audio_tokens: 0 },
    completion_tokens_details: { reasoning_tokens: 0, audio_tokens: 0, accepted_prediction_tokens: 0, rejected_prediction_tokens: 0 },
  };
}

function send(response, status, body) {
  response.writeHead(status, { "content-type": "application/json", "content-length": Buffer.byteLength(body) }).end(body);
}

function refuse(response, message) {
  send(response, 400, JSON.stringify({ error: { message, type: "invalid_request_error", param: null, code: null } }));
}

function complete(response, fields) {
  const message = { role: "assistant", content: null, refusal: null, annotations: [], ...fields };
  const choice = { index: 0, message, logprobs: null, finish_reason: message.tool_calls ? "tool_calls" : "stop" };
  send(response, 200, envelope("chat.completion", { choices: [choice], usage: usage(40) }));
}

function judge(response, review) {
  const verdict = {
    review,
    score: review % 11,
    mood: review % 2 ? "unhappy" : "happy",
    summary: "The tent was easy to put up, but it leaked at the seams on the second night.",
    topics: ["setup", "rain", "seams"],
  };
  complete(response, { content: JSON.stringify(verdict) });
}

/** Holds each call until the whole batch has arrived, so a client that limits its concurrency fails. */
function judgeInBatch(response, review, size) {
  batch.push({ response, review });
  clearTimeout(batchTimer);
  if (batch.length >= size) {
    for (const call of batch.splice(0)) judge(call.response, call.review);
    return;
  }
  batchTimer = setTimeout(() => {
    const message = `only ${batch.length} of ${size} calls were in flight at once`;
    for (const call of batch.splice(0)) refuse(call.response, message);
  }, BATCH_PATIENCE_MS);
  // A client that was interrupted must not leave its calls in the next one's batch.
  response.once("close", () => {
    if (!response.writableEnded) batch = batch.filter((call) => call.response !== response);
  });
}

async function count(response, last, withUsage) {
  // Node would merge the writes of one tick, so each waits for the one before it.
  const event = (data) => new Promise((resolve) => response.write(`data: ${data}\n\n`, resolve));
  const chunk = (delta, reason = null) =>
    event(envelope("chat.completion.chunk", { choices: [{ index: 0, delta, logprobs: null, finish_reason: reason }] }));
  response.writeHead(200, { "content-type": "text/event-stream; charset=utf-8" });
  await chunk({ role: "assistant", content: "", refusal: null });
  for (let n = 1; n <= last; n++) await chunk({ content: ` ${n}` });
  await chunk({}, "stop");
  if (withUsage) await event(envelope("chat.completion.chunk", { choices: [], usage: usage(last) }));
  response.end("data: [DONE]\n\n");
}

/** Asks for the stock of one shelf in each round, and then answers with the sum of the tool's results. */
function takeStock(response, article, { messages, tools }) {
  const results = messages.filter((message) => message.role === "tool").map((message) => Number(textOf(message)));
  if (results.length === TOOL_ROUNDS) {
    complete(response, { content: `There are ${results.reduce((sum, result) => sum + result)}.` });
    return;
  }
  const shelf = results.length + 1;
  const call = { name: tools[0].function.name, arguments: JSON.stringify({ article, shelf }) };
  complete(response, { tool_calls: [{ id: `call_${article}_${shelf}`, type: "function", function: call }] });
}

function textOf({ content }) {
  return typeof content === "string" ? content : content.map((part) => part.text).join("");
}

async function answer(request, response) {
  if (request.url === "/requests") {
    send(response, 200, String(requests));
    requests = 0;
    return;
  }
  requests++;
  if (request.url !== "/v1/chat/completions") throw new Error(`nothing is served at ${request.url}`);
  const body = await json(request);
  const prompt = textOf(body.messages.find((message) => message.role === "user"));
  const [first, second] = (prompt.match(/\d+/g) ?? []).map(Number);
  if (prompt.startsWith("Judge review")) judge(response, first);
  else if (prompt.startsWith("In a batch of")) judgeInBatch(response, second, first);
  else if (prompt.startsWith("Count to") && body.stream) await count(response, first, body.stream_options?.include_usage);
  else if (prompt.startsWith("How many of article")) takeStock(response, first, body);
  else throw new Error(`no job has the prompt ${JSON.stringify(prompt)}`);
}

const server = createServer({ keepAliveTimeout: 120_000 }, (request, response) =>
  answer(request, response).catch((error) => refuse(response, error.message)),
);
server.listen({ host: "127.0.0.1", port: Number(process.argv[2] ?? DEFAULT_PORT), backlog: BACKLOG }, () => {
  const url = `http://127.0.0.1:${server.address().port}`;
  if (process.send) process.send(url);
  else console.log(`Listening at ${url}`);
});
process.on("disconnect", () => process.exit());

// A Chat Completions server. It echoes the last message, and the first word of that can ask for more:
//   hold    answer only after POST /release
//   tool    call the first tool
//   key     answer with the API key
// GET /asked lists the last messages so far, and GET /dropped those whose caller left before the answer.
const http = require("node:http");

const asked = [];
const dropped = [];
let release;
const released = new Promise((resolve) => (release = resolve));

async function chat(request, response) {
  const body = JSON.parse(Buffer.concat(await request.toArray()));
  const prompt = body.messages.at(-1).content;
  asked.push(prompt);
  response.on("close", () => response.writableEnded || dropped.push(prompt));
  if (prompt.startsWith("hold")) await released;

  const content = prompt.startsWith("key") ? request.headers.authorization : `re: ${prompt}`;
  const usage = { prompt_tokens: 30, completion_tokens: 10 };
  if (body.stream) {
    response.setHeader("content-type", "text/event-stream");
    const send = (event) => response.write(`data: ${JSON.stringify(event)}\n\n`);
    for (const piece of content.match(/.{1,5}/g)) send({ choices: [{ delta: { content: piece } }] });
    send({ choices: [{ delta: {}, finish_reason: "stop" }], usage });
    response.end("data: [DONE]\n\n");
    return;
  }
  const call = prompt.startsWith("tool") && { name: body.tools[0].function.name, arguments: '{"n":21}' };
  const choice = call
    ? { message: { tool_calls: [{ id: "call_1", type: "function", function: call }] }, finish_reason: "tool_calls" }
    : { message: { content }, finish_reason: "stop" };
  response.setHeader("content-type", "application/json");
  response.end(JSON.stringify({ model: "small", choices: [choice], usage }));
}

http
  .createServer((request, response) => {
    if (request.url === "/asked") response.end(JSON.stringify(asked));
    else if (request.url === "/dropped") response.end(JSON.stringify(dropped));
    else if (request.url === "/release") response.end(release());
    else chat(request, response);
  })
  .listen(8000, "127.0.0.1", () => console.log("listening"));

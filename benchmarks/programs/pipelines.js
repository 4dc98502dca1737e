const { EventEmitter } = require("node:events");
const { measure } = require("./harness");

const events = new EventEmitter();
const usage = { calls: 0, tokensIn: 0, tokensOut: 0 };

async function offlineModel({ model, messages }) {
  const prompt = messages.at(-1).content;
  usage.calls += 1;
  usage.tokensIn += prompt.length;
  usage.tokensOut += 42;
  return { text: `[mock response to: ${prompt.slice(0, 50)}]`, tokensIn: prompt.length, tokensOut: 42, model };
}

const stages = Object.entries({
  prepare: (mail) => `Answer briefly: ${mail.trim()}`,
  ask: async (prompt) => {
    const messages = [
      { role: "system", content: "You answer support mail." },
      { role: "user", content: prompt },
    ];
    return (await offlineModel({ model: "gpt-4o-mini", temperature: 0.2, messages })).text;
  },
  count: (reply) => reply.split(" ").length + reply.length,
});

async function answer(input) {
  const start = Date.now();
  events.emit("pipeline:start", { name: "Answer", stages: stages.length });
  let value = input;
  for (const [stage, body] of stages) {
    const stageStart = Date.now();
    events.emit("pipeline:stage_start", { pipeline: "Answer", stage });
    value = await body(value);
    events.emit("pipeline:stage_complete", { pipeline: "Answer", stage, duration_ms: Date.now() - stageStart });
  }
  events.emit("pipeline:complete", { name: "Answer", duration_ms: Date.now() - start });
  return value;
}

async function run(size) {
  let total = 0;
  for (let i = 0; i < size; i++) total += await answer(`  I was charged ${i} times. `);
  return total;
}

measure(run, 2000, 140890);

// compare.js generates the client from baml_src. BAML has no tool loop.
import { b } from "../target/baml-client.js";
import { baseUrl, runJob } from "./jobs.js";

process.env.MODEL_URL = baseUrl;

await runJob({
  judge: (prompt) => b.Judge(prompt),

  async stream(prompt) {
    // BAML gives the text so far rather than each chunk, and leaves out the states that a fast stream has overtaken.
    const stream = b.stream.Answer(prompt);
    for await (const textSoFar of stream) void textSoFar;
    return stream.getFinalResponse();
  },
});

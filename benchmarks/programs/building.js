const { measure, next } = require("./harness");

function run(size) {
  const roles = ["system", "user", "assistant"];
  let transcript = "";
  const lines = [];
  for (let turn = 0; turn < size; turn++) {
    const line = `[${turn}] ${roles[turn % 3]}: ${next(turn)} tokens`;
    transcript += line + "\n";
    lines.push("> " + line);
  }
  const quoted = lines.join("\n");
  return transcript.indexOf("[9999]") + quoted.length;
}

measure(run, 10000, 581031);

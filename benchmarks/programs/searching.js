const { measure } = require("./harness");

function run(size) {
  const log = " INFO model=Sorter tokens=512 ok \nWARN model=Reader tokens=2048 rate limited\n".repeat(size);
  let total = 0;
  for (const raw of log.split("\n")) {
    const line = raw.trim();
    if (line.toLowerCase().includes("rate limit")) total += line.replaceAll("model=", "").length;
    for (const word of line.split(" ")) {
      if (word.startsWith("tokens=")) total += parseInt(word.substring(7), 10);
    }
  }
  for (const character of log) {
    if (character === "=") total += 1;
  }
  return total;
}

measure(run, 2000, 5200000);

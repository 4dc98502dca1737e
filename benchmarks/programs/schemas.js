const { measure } = require("./harness");

const QUEUES = ["billing", "outage", "other"];

function parseTicket(reply) {
  const { queue, priority, confidence, tags, note } = JSON.parse(reply);
  const faults = [];
  if (!QUEUES.includes(queue)) faults.push(`queue: ${JSON.stringify(queue)} is not one of ${QUEUES.join(", ")}`);
  if (!Number.isInteger(priority)) faults.push("priority: expected an integer");
  if (typeof confidence !== "number") faults.push("confidence: expected a number");
  if (!Array.isArray(tags) || !tags.every((tag) => typeof tag === "string")) faults.push("tags: expected strings");
  if (note !== undefined && typeof note !== "string") faults.push("note: expected a string");
  return faults.length > 0 ? { error: faults.join("; ") } : { ticket: { queue, priority, confidence, tags, note } };
}

function run(size) {
  let total = 0;
  for (let i = 0; i < size; i++) {
    const queue = i % 10 === 0 ? "sales" : "outage";
    const reply = `{"queue": "${queue}", "priority": ${i}, "confidence": 0.75, "tags": ["login", "eu"]}`;
    const { ticket } = parseTicket(reply);
    total += ticket ? ticket.priority + ticket.tags.length : -1;
  }
  return total;
}

measure(run, 3000, 4055100);

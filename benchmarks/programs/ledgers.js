const { measure } = require("./harness");

const words = (text) => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
const lower = (keys) => keys.map((key) => key.toLowerCase());

class Index {
  entries = new Map();

  add(terms, entry) {
    for (const term of terms) {
      if (!this.entries.has(term)) this.entries.set(term, new Set());
      this.entries.get(term).add(entry);
    }
  }

  withAll(terms) {
    const [fewest, ...rest] = terms.map((term) => this.entries.get(term) ?? new Set()).sort((a, b) => a.size - b.size);
    return [...fewest].filter((entry) => rest.every((others) => others.has(entry)));
  }
}

function run(size) {
  const byWord = new Index();
  const byKey = new Index();
  for (let i = 0; i < size; i++) {
    const keys = [`Team${i % 30}`, `sev${i % 4}`];
    const entry = { identifier: `Incident ${i} in Region ${i % 20}`, keys, value: "resolved" };
    byWord.add(words(entry.identifier), entry);
    byKey.add(lower(keys), entry);
  }
  let total = 0;
  for (let i = 0; i < size; i++) {
    total += byWord.withAll(words(`incident ${i}`)).length;
    total += byKey.withAll(lower([`team${i % 30}`])).length;
    total += byKey.withAll(lower([`TEAM${i % 30}`, `sev${i % 4}`])).length;
  }
  return total;
}

measure(run, 1000, 52000);

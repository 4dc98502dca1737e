const { measure, next } = require("./harness");

const spent = new Map();

function run(size) {
  const users = Array.from({ length: 500 }, (_, i) => `user-${i}`);
  const counts = new Map();
  let seed = 1;
  spent.clear();
  for (let i = 0; i < size; i++) {
    seed = next(seed);
    const word = `w${seed % 2000}`;
    counts.set(word, (counts.get(word) ?? 0) + 1);
    const user = users[seed % 500];
    spent.set(user, (spent.get(user) ?? 0) + (seed % 10));
  }
  let total = 0;
  for (const [word, count] of counts) total += word.length * count;
  return total + spent.get("user-7") + spent.size;
}

measure(run, 30000, 134224);

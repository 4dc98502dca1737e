const { measure, next } = require("./harness");

function run(size) {
  const calls = Array.from({ length: size }, (_, i) => ({ tokens: next(i) % 900, cached: i % 4 === 0 }));
  let total = 0;
  for (let price = 1; price < 50; price++) {
    total += calls
      .filter((call) => !call.cached)
      .map((call) => call.tokens * price)
      .filter((cost) => cost % 3 !== 0)
      .reduce((sum, cost) => sum + cost, 0);
  }
  return total;
}

measure(run, 2000, 367302775);

const { measure, next } = require("./harness");

function run(size) {
  const numbers = Array.from({ length: size }, (_, i) => next((i * i) % 65536));
  const names = numbers.map((n) => `doc-${n}`);
  const hits = numbers.map((n, id) => ({ id, score: n % 1000 }));
  numbers.sort((a, b) => a - b);
  names.sort();
  hits.sort((a, b) => b.score - a.score);
  const best = hits[10].id;
  hits.sort((a, b) => (a.id % 97) - (b.id % 97));
  return numbers[size / 2] + names[Math.trunc(size / 3)].length + best + hits[size / 2].id;
}

measure(run, 5000, 38005);

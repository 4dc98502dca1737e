const { measure } = require("./harness");

function steps(start) {
  let n = start;
  let count = 0;
  while (n !== 1) {
    n = n % 2 === 0 ? n / 2 : 3 * n + 1;
    count += 1;
  }
  return count;
}

function run(size) {
  const marks = new Array(size).fill(0);
  let total = 0;
  for (let n = 2; n < size; n++) {
    if (marks[n] === 0) {
      total += steps(n);
      for (let multiple = n * 2; multiple < size; multiple += n) marks[multiple] = 1;
    }
  }
  return total;
}

measure(run, 100000, 1069095);

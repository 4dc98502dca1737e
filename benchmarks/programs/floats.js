const { measure } = require("./harness");

function escape(cx, cy) {
  let x = 0;
  let y = 0;
  let turns = 0;
  while (turns < 100 && x * x + y * y <= 4) {
    const nextX = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = nextX;
    turns += 1;
  }
  return turns;
}

function run(size) {
  const scale = 2 / size;
  let total = 0;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column < size; column++) total += escape(column * scale - 1.5, row * scale - 1);
  }
  return total;
}

measure(run, 200, 1758057);

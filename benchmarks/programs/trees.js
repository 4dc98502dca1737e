const { measure } = require("./harness");

function grow(depth, label) {
  return depth === 0 ? { label } : { left: grow(depth - 1, label * 2), right: grow(depth - 1, label * 2 + 1) };
}

function weigh(tree) {
  return tree.left === undefined ? tree.label % 7 : weigh(tree.left) + weigh(tree.right);
}

function run(size) {
  let total = 0;
  for (let label = 1; label < 5; label++) total += weigh(grow(size, label));
  return total;
}

measure(run, 14, 196611);

const { measure } = require("./harness");

function fib(n) {
  return n < 2 ? n : fib(n - 1) + fib(n - 2);
}

function tak(x, y, z) {
  return y >= x ? z : tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

function run(size) {
  return fib(size) + tak(size - 6, 14, 7);
}

measure(run, 27, 196432);

// The arguments are ROUNDS REPEATS. Each round runs the work that many times, and prints its milliseconds.
exports.measure = async (work, size, expected) => {
  const [rounds, repeats] = process.argv.slice(2).map(Number);
  for (let round = 0; round < rounds; round++) {
    const start = Date.now();
    for (let i = 0; i < repeats; i++) {
      const result = await work(size);
      if (result !== expected) throw new Error(`expected ${expected}, got ${result}`);
    }
    console.log(Date.now() - start);
  }
};

exports.next = (seed) => (seed * 1309 + 13849) % 65536;

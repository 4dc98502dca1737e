const concerto = Polyglot.import("concerto");
const stock = { tent: 4, stove: 0 };

// Both handlers are called from inside the tasks of `parallel for`.
concerto.runtime.on("progress", product => console.log(`reading about the ${product}`));
concerto.runtime.on_emit("stock", product => stock[product]);

const result = concerto.judge([
  { product: "tent", text: "Dry all night." },
  { product: "stove", text: "It never lit." },
]);
for (const verdict of result.unwrap()) {
  console.log(JSON.stringify(verdict));
}
console.log(`model calls: ${concerto.runtime.metrics().total.calls}`);

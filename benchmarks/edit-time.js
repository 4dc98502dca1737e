// Times an edit to a 2,000-line file until its diagnostics arrive: node benchmarks/edit-time.js [COMMAND]
const path = require("node:path");
const { Editor } = require("../tests/npm/editor/editor");

const EDITS = 100;
const tenLines = (n) => `struct Order${n} { id: Int, items: Array<String>, note: Option<String> }
enum State${n} { Open(Order${n}), Closed { why: String } }
fn describe${n}(state: State${n}, limit: Int = 3) -> Result<String, String> {
    let order = match state { State${n}::Open(order) => order, State${n}::Closed { why } => throw why };
    let mut names = order.items.filter(|item| item.len() > limit).map(|item| item.to_upper());
    for i in 0..limit { names.push("\${order.id}-\${i}"); }
    if names.is_empty() { return Err(order.note ?? "empty"); }
    Ok(names.join(", "))
}
fn first${n}() -> Bool { describe${n}(State${n}::Open(Order${n} { id: ${n}, items: ["a"], note: None })).is_ok() }
`;

async function timed(work) {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

async function main() {
  const editor = await Editor.start(process.argv[2] ?? path.join(__dirname, "../concerto"));
  const text = Array.from({ length: 200 }, (_, n) => tenLines(n)).join("");
  const opening = await timed(() => editor.show("big.conc", text).then(() => editor.diagnostics("big.conc", 0)));
  const times = [];
  for (let i = 1; i <= EDITS; i++) {
    const [old, fresh] = i % 2 ? ["id: 100,", "id: true,"] : ["id: true,", "id: 100,"];
    times.push(await timed(() => editor.edit("big.conc", old, fresh).then(() => editor.diagnostics("big.conc", i % 2))));
  }
  const completing = await timed(() => editor.ask("completion", "big.conc", text.replace("id: 100,", "id: 'a'.‸,")));
  await editor.stop();
  const first = times[0];
  times.sort((a, b) => a - b);
  console.log(`opening ${opening} ms, a completion ${completing} ms`);
  console.log(`edits: the first ${first} ms, median ${times[EDITS / 2]} ms, 95th of 100 ${times[94]} ms, worst ${times.at(-1)} ms`);
}

main();

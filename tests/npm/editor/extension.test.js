const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, test } = require("node:test");
const { DebugClient } = require("@vscode/debugadapter-testsupport");
const { startDebuggee } = require("../../../editors/vscode/src/debuggee");

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "concerto ")));
after(() => fs.rmSync(folder, { recursive: true }));

function saved(name, text) {
  fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

test("a launch stops at a breakpoint, and its output and its error are shown", async (context) => {
  const program = saved("main.conc", "fn main() {\n    let n = 6;\n    println(n * 7);\n    println([1][n]);\n}\n");
  let shown = "";
  const failure = Promise.withResolvers();
  const debuggee = await startDebuggee(process.env.CONCERTO, { program, args: ["--offline"] }, failure.resolve);
  context.after(debuggee.stop);
  const client = new DebugClient("", "", "concerto");
  client.defaultTimeout = 120_000;
  client.on("output", (event) => (shown += event.body.output));
  await client.start(debuggee.port);
  await client.initializeRequest();
  await client.launchRequest({ program });
  await client.setBreakpointsRequest({ source: { name: "main.conc", path: program }, breakpoints: [{ line: 3 }] });
  const [first] = await Promise.all([client.waitForEvent("stopped"), client.configurationDoneRequest()]);
  const { threadId } = first.body;
  await Promise.all([client.assertStoppedLocation("breakpoint", { path: program, line: 3 }), client.continueRequest({ threadId })]);
  await Promise.all([client.waitForEvent("terminated"), client.continueRequest({ threadId })]);
  await client.stop();
  assert.match(shown, /42\n/);
  assert.match(await failure.promise, /^error: .*\n --> .*main.conc:4/);
});

test("a launch that cannot start says why", async () => {
  const program = saved("wrong.conc", "fn main() { missing(); }");
  await assert.rejects(startDebuggee(process.env.CONCERTO, { program }, assert.fail), /there is no function `missing`/);
  await assert.rejects(startDebuggee(path.join(folder, "nothing"), { program }, assert.fail), /set concerto.path/);
});

test("it packs, with its client and without its tools", () => {
  const cwd = path.join(__dirname, "../../../editors/vscode");
  const archive = path.join(folder, "concerto.vsix");
  execFileSync("npm", ["run", "package", "--", "--out", archive], { cwd, stdio: "pipe" });
  const packed = fs.readFileSync(archive, "latin1");
  for (const file of ["src/extension.js", "syntaxes/concerto.tmLanguage.json", "node_modules/vscode-languageclient/package.json"]) {
    assert.ok(packed.includes(`extension/${file}`), file);
  }
  assert.ok(!packed.includes("node_modules/typescript"));
});

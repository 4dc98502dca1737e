const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { before, test } = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const ROOT = path.join(__dirname, "../../..");
let grammar;

before(async () => {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => require("../../../editors/vscode/syntaxes/concerto.tmLanguage.json"),
  });
  grammar = await registry.loadGrammar("source.concerto");
});

function tokensOf(text) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((token) => ({ text: line.slice(token.startIndex, token.endIndex), scopes: token.scopes }));
  });
}

const cases = [
  ["model Clerk { base: 'a' }", { model: "storage.type", Clerk: "entity.name.type", a: "string.quoted.single" }],
  ["let model = row.type;", { let: "storage.type", model: "variable.other", type: "variable.other" }],
  ["for tool in tools {}", { tool: "variable.other", in: "keyword.control" }],
  ["@retry(max: 0x1F) async fn go() {}", { "@retry": "entity.name.function.decorator", "0x1F": "constant.numeric", go: "entity.name.function" }],
  ['"a\\n ${f({ k: 1.5 })} z"', { "\\n": "constant.character.escape", 1.5: "constant.numeric", " z": "string.quoted.double" }],
  ['r#"a "${b}" c"# + d', { 'a "${b}" c': "string.quoted.raw", d: "variable.other" }],
  ['"""\nsay "hi"\n""" |> e', { 'say "hi"': "string.quoted.triple", "|>": "keyword.operator" }],
  ["/* a /* b */ c */ d /// e", { " c ": "comment.block", d: "variable.other", "/// e": "comment.line.documentation" }],
  ["'outer: loop { break 'inner; }", { "'outer": "entity.name.label", "'inner": "entity.name.label" }],
  ["std::json::parse(1..3).await", { json: "entity.name.namespace", "..": "keyword.operator", await: "keyword.control" }],
];
for (const [text, expected] of cases) {
  test(text, () => {
    for (const [word, scope] of Object.entries(expected)) {
      assert.equal(tokensOf(text).find((token) => token.text === word)?.scopes.at(-1), `${scope}.concerto`, word);
    }
  });
}

test("no string or comment runs on past the end of a valid program", () => {
  const files = fs.globSync(["examples/*/src/**/*.conc", "tests/src/test/resources/snippets/{language,library}/**/*.conc"], { cwd: ROOT });
  assert.ok(files.length > 50);
  for (const file of files) {
    const tokens = tokensOf(fs.readFileSync(path.join(ROOT, file), "utf8") + "\nlet");
    assert.deepEqual(tokens.at(-1).scopes, ["source.concerto", "storage.type.concerto"], file);
    assert.deepEqual(tokens.filter((token) => token.scopes.at(-1).startsWith("invalid")), [], file);
  }
});

const assert = require("node:assert/strict");
const { after, before, describe, test } = require("node:test");
const { Editor } = require("./editor");

let editor;
before(async () => (editor = await Editor.start()));
after(async () => {
  assert.equal(await editor.stop(), 0);
  assert.equal(editor.errors, "");
});

const SHAPES = `/// A place on the map.
struct Point { x: Int, y: Int }
enum Shape { Dot(Point), Line { from: Point, to: Point } }
impl Point {
    /// Moves it along both axes.
    fn shifted(self, by: Int, twice: Bool = false) -> Point { Point { x: self.x + by, y: self.y + by } }
}
model Clerk { provider: openai, base: "small" }
`;
const inMain = (code) => `${SHAPES}fn main() {\n    let p = Point { x: 1, y: 2 };\n    ${code}\n    println(p);\n}\n`;

describe("diagnostics", () => {
  test("follow edits, at the right place after emoji and CRLF", async () => {
    await editor.show("typing/a.conc", 'fn main() {\r\n    println("🎻🎻", cuont);\r\n}\r\n');
    const [error] = await editor.diagnostics("typing/a.conc");
    assert.equal(error.severity, 1);
    assert.deepEqual(error.range, { start: { line: 1, character: 20 }, end: { line: 1, character: 25 } });
    await editor.edit("typing/a.conc", "cuont", "1");
    assert.deepEqual(await editor.diagnostics("typing/a.conc"), []);
    await editor.edit("typing/a.conc", "println", "let unused = 1;\r\n    println");
    assert.deepEqual((await editor.diagnostics("typing/a.conc")).map((each) => each.severity), [2]);
  });

  test("cross modules, and go when their program is closed", async () => {
    editor.save("shop/Concerto.toml", '[project]\nname = "shop"\nversion = "1.0.0"\nentry = "src/main.conc"\n');
    editor.save("shop/src/main.conc", "mod prices;\nconst VAT: Int = 2;\nfn main() { println(prices::total(1)); }\n");
    const prices = "pub fn total(net: Int) -> Int { net * crate::VAT }\n";
    editor.save("shop/src/prices.conc", prices);
    await editor.show("shop/src/prices.conc", prices);
    assert.deepEqual(await editor.diagnostics("shop/src/prices.conc"), []);
    await editor.edit("shop/src/prices.conc", "total", "totals");
    const [error] = await editor.diagnostics("shop/src/main.conc", 1);
    assert.match(error.message, /has no member `total`\nhelp: did you mean `totals`/);
    await editor.close("shop/src/prices.conc");
    await editor.diagnostics("shop/src/main.conc", 0);
  });

  test("see a file that changed on the disk", async () => {
    await editor.show("disk/main.conc", "mod other;\nfn main() { other::run(); }\n");
    assert.match((await editor.diagnostics("disk/main.conc"))[0].message, /other/);
    editor.save("disk/other.conc", "pub fn run() {}\n");
    await editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uri("disk/other.conc"), type: 1 }] });
    await editor.diagnostics("disk/main.conc", 0);
    editor.save("disk/other.conc", Buffer.from("// café", "latin1"));
    await editor.edit("disk/main.conc", "run", "run");
    assert.match((await editor.diagnostics("disk/main.conc"))[0].message, /other.conc:1: invalid UTF-8/);
  });

  test("come for a document that was never saved", async () => {
    await editor.show("untitled:One", "let n: Int = true;\nprintln(n);");
    assert.equal((await editor.diagnostics("untitled:One")).length, 1);
  });
});

describe("hover", () => {
  const cases = {
    "let ns = [1.5]; println('🎻', n‸s);": "ns: Array<Float>",
    "p.shif‸ted(1);": "fn Point.shifted(by: Int, twice?: Bool) -> Point\n```\n\nMoves it along both axes.",
    "let _q: Poi‸nt = p;": "struct Point {\n    x: Int,\n    y: Int,\n}\n```\n\nA place on the map.",
    'println("${p.‸y}");': "y: Int",
    '"a".to_up‸per();': "fn String.to_upper() -> String",
    'Cle‸rk.execute("hi");': "model Clerk",
  };
  for (const [code, shown] of Object.entries(cases)) {
    test(code, async () => {
      const { value } = (await editor.ask("hover", "a.conc", inMain(code))).contents;
      assert.ok(value.startsWith("```concerto\n" + shown), value);
    });
  }
  test("is empty in a comment", async () => assert.equal(await editor.ask("hover", "a.conc", inMain("// p‸")), null));
});

describe("navigation", () => {
  const MAIN = "mod units;\nuse units::double;\nfn main() {\n    println('🎻', dou‸ble(1), units::double(2));\n}\n";
  before(() => {
    editor.save("nav/main.conc", MAIN.replace("‸", ""));
    editor.save("nav/other.conc", "mod units;\nprintln(units::double(3));\n");
    editor.save("nav/units.conc", "// Units.\npub fn double(n: Int) -> Int { n * 2 }\n");
  });

  test("a definition in another file", async () => {
    const found = await editor.ask("definition", "nav/main.conc", MAIN);
    assert.deepEqual(found.map((each) => editor.describe(each)), ["units.conc:2 double"]);
  });

  test("references in every program that has the module", async () => {
    const found = await editor.ask("references", "nav/main.conc", MAIN, { context: { includeDeclaration: false } });
    assert.deepEqual(
      found.map((each) => editor.describe(each)),
      ["main.conc:2 double", "main.conc:4 double", "main.conc:4 double", "other.conc:2 double"],
    );
  });

  test("a rename reaches them all", async () => {
    const { changes } = await editor.ask("rename", "nav/main.conc", MAIN, { newName: "twice" });
    assert.equal(Object.keys(changes).length, 3);
    for (const [uri, edits] of Object.entries(changes)) {
      assert.equal(editor.applied(uri, edits), editor.document(uri).getText().replaceAll("double", "twice"));
    }
  });

  test("highlights leave out a variable that only has the same name", async () => {
    const found = await editor.ask("documentHighlight", "a.conc", "let a‸ = 1;\nprintln(a);\nlet a = 2;\nprintln(a);");
    assert.deepEqual(found.map((each) => each.range.start.line), [0, 1]);
  });

  test("the outline, of a file with an error too", async () => {
    const tree = (symbol) => symbol.name + (symbol.children.length ? `(${symbol.children.map(tree).join(" ")})` : "");
    const symbols = await editor.ask("documentSymbol", "a.conc", inMain("let = ;"));
    assert.equal(symbols.map(tree).join(" "), "Point(x y) Shape(Dot Line) impl Point(shifted) Clerk main");
  });
});

describe("rename", () => {
  const renamed = async (text, newName) => {
    const { changes } = await editor.ask("rename", "a.conc", text, { newName });
    return editor.applied(editor.uri("a.conc"), changes[editor.uri("a.conc")]);
  };
  const cases = {
    "struct P { ‸x: Int } let x = 1; let P { x: a } = P { x }; println(a);":
      "struct P { z: Int } let x = 1; let P { z: a } = P { z: x }; println(a);",
    "struct P { x: Int } let ‸x = 1; println(P { x }.x, '${x}');": "struct P { x: Int } let z = 1; println(P { x: z }.x, '${z}');",
    "struct P { x: Int } let P { x } = P { x: 1 }; println(‸x);": "struct P { x: Int } let P { x: z } = P { x: 1 }; println(z);",
    "fn f(‸n: Int) -> Int { n } f(n: 1);": "fn f(z: Int) -> Int { z } f(z: 1);",
    "trait T { fn f(self); } impl T for Int { fn f(self) {} } 1.‸f();": "trait T { fn z(self); } impl T for Int { fn z(self) {} } 1.z();",
    "mod m { pub fn ‸f() {} } use m::f as g; g();": "mod m { pub fn z() {} } use m::z as g; g();",
    "const ‸A: String = 'a'; model M { provider: openai, base: A }": "const z: String = 'a'; model M { provider: openai, base: z }",
  };
  for (const [text, expected] of Object.entries(cases)) {
    test(text, async () => assert.equal(await renamed(text, "z"), expected));
  }
  const refusals = [
    ["let z = 1; let ‸a = 2; println(a, z);", "z", /another `z` is in view/],
    ["fn ‸a() {} fn z() {}", "z", /would cause an error/],
    ["let ‸a = 1;", "while", /would cause an error/],
    ["let ‸a = 1;", "1a", /is not a name/],
    ["let ‸a = 1;\nprintln(a +);", "z", /mend the syntax error at .*a.conc:2 first/],
    ["‸println(1);", "z", /is built in/],
  ];
  for (const [text, name, reason] of refusals) {
    test(`refuses ${name} in ${text}`, () => assert.rejects(renamed(text, name), reason));
  }
});

describe("completion", () => {
  const labels = async (text) => (await editor.ask("completion", "a.conc", text)).map((item) => item.label);
  const cases = {
    "p.‸": ["x", "y", "shifted"],
    "let q = p.sh‸": ["shifted"],
    "println('🎻', [p.shifted(1).‸": ["x"],
    "if p.‸": ["x"],
    "for n in [1].‸": ["map", "len"],
    "[p].map(|each| each.‸": ["y"],
    'println("at ${p.‸': ["x"],
    'println("at ${p.‸}");': ["x"],
    'Clerk.execute("hi").unwrap().‸': ["text"],
    "Clerk.‸": ["execute"],
    "std::‸": ["json", "math"],
    "std::json::‸": ["parse", "stringify"],
    "use std::ma‸": ["math"],
    "Shape::‸": ["Dot", "Line"],
    "match Shape::Dot(p) { Shape::‸ }": ["Dot"],
    "let q = Point { x: 1, ‸ };": ["y"],
    "let q: Poi‸": ["Point", "String"],
    "‸": ["p", "println", "Clerk", "let"],
  };
  for (const [code, wanted] of Object.entries(cases)) {
    test(code, async () => {
      const offered = await labels(inMain(code));
      assert.deepEqual(wanted.filter((label) => !offered.includes(label)), [], offered.join(" "));
      assert.equal(offered.includes("while"), code === "‸", offered.join(" "));
    });
  }
  test("at the end of an unfinished file", async () =>
    assert.ok((await labels("fn main() {\n    let s = 'a';\n    if true {\n        s.‸")).includes("trim")));
  test("a model's settings", async () => assert.ok((await labels("model M {\n    provider: openai,\n    te‸\n}")).includes("temperature")));
  test("nothing in a comment or a string", async () => {
    assert.deepEqual(await labels(inMain("// p.‸")), []);
    assert.deepEqual(await labels(inMain('println("p.‸");')), []);
  });
});

describe("signature help", () => {
  const cases = {
    "p.shifted(‸": "by: Int",
    "p.shifted(1, ‸);": "twice?: Bool",
    "p.shifted(1,‸ true);": "twice?: Bool",
    "p.shifted(twice: true, by: ‸": "by: Int",
    "println(p.shifted((1 + 2‸), true));": "by: Int",
    "p.shifted('🎻'.len(), ‸": "twice?: Bool",
  };
  for (const [code, parameter] of Object.entries(cases)) {
    test(code, async () => {
      const { signatures: [signature], activeParameter } = await editor.ask("signatureHelp", "a.conc", inMain(code));
      assert.equal(signature.label, "shifted(by: Int, twice?: Bool) -> Point");
      assert.equal(signature.label.slice(...signature.parameters[activeParameter].label), parameter);
    });
  }
  test("none outside a call", async () => assert.equal(await editor.ask("signatureHelp", "a.conc", inMain("‸")), null));
});

describe("formatting", () => {
  const format = (text) => editor.ask("formatting", "a.conc", text, { options: { tabSize: 2, insertSpaces: true } });
  test("lays the file out", async () => {
    const edits = await format("// 🎻\nfn main(){println( '🎻' );}\n// End.\n");
    assert.equal(editor.applied(editor.uri("a.conc"), edits), "// 🎻\nfn main() {\n    println('🎻');\n}\n// End.\n");
  });
  test("leaves a file with a syntax error alone", async () => assert.deepEqual(await format("fn main( {"), []));
});

test("what is not offered is refused without a trace", async () => {
  for (const method of ["foldingRange", "nonsense"]) {
    await assert.rejects(editor.ask(method, "a.conc", ""), (error) => error.code === -32601 && error.data === undefined);
  }
  await editor.notify("$/setTrace", { value: "off" });
  const position = { line: 0, character: 0 };
  await assert.rejects(editor.request("textDocument/hover", { textDocument: { uri: editor.uri("gone.conc") }, position }), /neither open/);
});

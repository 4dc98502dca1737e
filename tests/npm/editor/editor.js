const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const lsp = require("vscode-languageserver-protocol/node");
const { TextDocument } = require("vscode-languageserver-textdocument");

/** In a test's text, this marks the cursor. */
const CURSOR = "‸";

/** A `concerto lsp` process, a client, and a folder whose name needs escaping in a URI. */
class Editor {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "concerto é #"));
  documents = new Map();
  published = new Map();
  errors = "";
  #waiting = [];

  static async start(command = process.env.CONCERTO) {
    const editor = new Editor();
    editor.process = spawn(command, ["lsp", "--stdio"]);
    editor.process.stderr.on("data", (text) => (editor.errors += text));
    editor.connection = lsp.createProtocolConnection(editor.process.stdout, editor.process.stdin);
    editor.connection.onNotification(lsp.PublishDiagnosticsNotification.type, (params) => editor.#receive(params));
    editor.connection.listen();
    editor.initialized = await editor.request("initialize", { processId: process.pid, rootUri: null, capabilities: {} });
    await editor.notify("initialized", {});
    return editor;
  }

  #receive(params) {
    this.published.set(params.uri, params);
    this.#waiting.splice(0).forEach((wake) => wake());
  }

  request(method, params) {
    return this.connection.sendRequest(method, params);
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  uri(name) {
    return name.includes(":") ? name : pathToFileURL(path.join(this.folder, name)).href;
  }

  save(name, text) {
    fs.mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
    fs.writeFileSync(path.join(this.folder, name), text);
  }

  /** Opens the text, or replaces what is open. Gives the parameters of a request at its cursor. */
  async show(name, marked) {
    const uri = this.uri(name);
    const text = marked.replace(CURSOR, "");
    const version = (this.documents.get(uri)?.version ?? 0) + 1;
    const document = TextDocument.create(uri, "concerto", version, text);
    this.documents.set(uri, document);
    await (version === 1
      ? this.notify("textDocument/didOpen", { textDocument: { uri, languageId: "concerto", version, text } })
      : this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] }));
    return { textDocument: { uri }, position: document.positionAt(Math.max(marked.indexOf(CURSOR), 0)) };
  }

  /** Replaces the first `old`, and sends only that change. */
  edit(name, old, text) {
    const document = this.documents.get(this.uri(name));
    const start = document.getText().indexOf(old);
    const range = { start: document.positionAt(start), end: document.positionAt(start + old.length) };
    TextDocument.update(document, [{ range, text }], document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    return this.notify("textDocument/didChange", { textDocument, contentChanges: [{ range, text }] });
  }

  close(name) {
    this.documents.delete(this.uri(name));
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  async ask(method, name, marked, more = {}) {
    return this.request(`textDocument/${method}`, { ...(await this.show(name, marked)), ...more });
  }

  /** Waits for the diagnostics of the document's version, and for a number of them if that is given. */
  async diagnostics(name, count) {
    const uri = this.uri(name);
    for (;;) {
      const last = this.published.get(uri);
      if (last && last.version === this.documents.get(uri)?.version && (count ?? last.diagnostics.length) === last.diagnostics.length) {
        return last.diagnostics;
      }
      await new Promise((wake) => this.#waiting.push(wake));
    }
  }

  document(uri) {
    return this.documents.get(uri) ?? TextDocument.create(uri, "concerto", 0, fs.readFileSync(new URL(uri), "utf8"));
  }

  /** As `file:line text`. */
  describe({ uri, range }) {
    return `${path.basename(uri)}:${range.start.line + 1} ${this.document(uri).getText(range)}`;
  }

  applied(uri, edits) {
    return TextDocument.applyEdits(this.document(uri), edits);
  }

  /** Gives the exit status. */
  async stop() {
    const exit = once(this.process, "close");
    await this.connection.sendRequest(lsp.ShutdownRequest.type);
    await this.connection.sendNotification(lsp.ExitNotification.type);
    const [status] = await exit;
    this.connection.dispose();
    fs.rmSync(this.folder, { recursive: true });
    return status;
  }
}

module.exports = { Editor };

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { registerDebugging } = require("./debugging");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {string} */
function command() {
  return vscode.workspace.getConfiguration("concerto").get("path") || "concerto";
}

/** @param {vscode.FileSystemWatcher} watcher */
async function restartServer(watcher) {
  await deactivate();
  client = new LanguageClient(
    "concerto",
    "Concerto",
    { command: command(), args: ["lsp"] },
    { documentSelector: [{ language: "concerto" }], synchronize: { fileEvents: watcher } },
  );
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Cannot start "${command()} lsp". Install Concerto, or set concerto.path.`);
  }
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  const watcher = vscode.workspace.createFileSystemWatcher("**/{*.conc,Concerto.toml}");
  context.subscriptions.push(
    watcher,
    ...registerDebugging(command),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("concerto.path")) {
        await restartServer(watcher);
      }
    }),
  );
  await restartServer(watcher);
}

async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

module.exports = { activate, deactivate };

const path = require("node:path");
const vscode = require("vscode");
const { startDebuggee } = require("./debuggee");

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 4711;

/** Time for a run that has ended to print its error and exit, before what is left of it is stopped. */
const GRACE_MILLIS = 1000;

/**
 * @param {() => string} command
 * @returns {vscode.Disposable[]}
 */
function registerDebugging(command) {
  /** @type {Map<string, import("./debuggee").Debuggee>} */
  const debuggees = new Map();
  return [
    vscode.debug.registerDebugConfigurationProvider("concerto", {
      resolveDebugConfiguration: (_, given) =>
        given.type ? given : { ...given, type: "concerto", request: "launch", name: "Concerto", program: "${file}" },
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("concerto", {
      async createDebugAdapterDescriptor({ id, configuration, workspaceFolder }) {
        const { request, port = USUAL_PORT, program, args, cwd } = configuration;
        if (request === "attach") {
          return new vscode.DebugAdapterServer(port, LOOPBACK);
        }
        const run = { program, args, cwd: cwd ?? workspaceFolder?.uri.fsPath ?? path.dirname(program) };
        const debuggee = await startDebuggee(command(), run, (text) => vscode.debug.activeDebugConsole.append(text));
        debuggees.set(id, debuggee);
        return new vscode.DebugAdapterServer(debuggee.port, LOOPBACK);
      },
    }),
    vscode.debug.onDidTerminateDebugSession(({ id }) => {
      const debuggee = debuggees.get(id);
      debuggees.delete(id);
      setTimeout(() => debuggee?.stop(), GRACE_MILLIS);
    }),
    new vscode.Disposable(() => debuggees.forEach((debuggee) => debuggee.stop())),
  ];
}

module.exports = { registerDebugging };

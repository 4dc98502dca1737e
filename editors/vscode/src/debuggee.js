const { spawn } = require("node:child_process");

/** @typedef {{ port: number, stop: () => void }} Debuggee */

const KEPT_CHARACTERS = 65536;

/**
 * Starts a run that waits for a debugger. It fails with what the run said, if that ends before it listens.
 *
 * @param {string} command
 * @param {{ program: string, args?: string[], cwd?: string }} run
 * @param {(report: string) => void} onFailure takes the error that ends the run, which alone is not sent to the debugger
 * @returns {Promise<Debuggee>}
 */
function startDebuggee(command, { program, args = [], cwd }, onFailure) {
  const child = spawn(command, ["run", "--dap=0", ...args, "--", program], { cwd, stdio: ["ignore", "ignore", "pipe"] });
  return new Promise((resolve, reject) => {
    let said = "";
    let port = 0;
    child.stderr.setEncoding("utf8").on("data", (text) => {
      said = (said + text).slice(-KEPT_CHARACTERS);
      port ||= Number(/listening on \S*:(\d+)\s/.exec(said)?.[1] ?? 0);
      if (port) {
        resolve({ port, stop: () => child.kill() });
      }
    });
    child.on("error", () => reject(new Error(`Cannot start "${command}". Install Concerto, or set concerto.path.`)));
    child.on("close", (status) => {
      if (!port) {
        reject(new Error(said.trim()));
      } else if (status === 1) {
        onFailure(said.slice(said.lastIndexOf("\nerror: ") + 1));
      }
    });
  });
}

module.exports = { startDebuggee };

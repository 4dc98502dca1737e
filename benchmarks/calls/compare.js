// Measures what model calls cost in Concerto and in JavaScript clients, as whole processes against server.js.
import { execFileSync, fork, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";

const HERE = import.meta.dirname;
const GNU_TIME = process.platform === "linux" ? "time" : "gtime";

/** `requests` is how many the server must get for each unit of the job's size. */
const JOBS = {
  sequential: { title: "schema calls in a row", size: 3000, small: 5, requests: 1 },
  concurrent: { title: "schema calls at once", size: 1000, small: 20, requests: 1 },
  streams: { title: "streams of 500 chunks", size: 100, small: 2, requests: 1 },
  tools: { title: "tool loops", size: 200, small: 3, requests: 4 },
  sleeps: { title: "sleeps of 5 ms", size: 100_000, small: 50, requests: 0 },
};

const PEERS = {
  fetch: { title: "bare `fetch`", framework: false, jobs: ["sequential", "concurrent", "streams", "tools"] },
  "ai-sdk": { title: "Vercel AI SDK 6", framework: true, jobs: ["sequential", "concurrent", "streams", "tools"] },
  baml: { title: "BAML 0.226", framework: true, jobs: ["sequential", "concurrent", "streams"] },
};

const USAGE = `Usage: node benchmarks/calls/compare.js [OPTION...] [COMMAND]

  COMMAND        the concerto command to measure; the default is native/target/concerto
  --jobs A,B     some of ${Object.keys(JOBS).join(", ")}
  --peers A,B    some of ${Object.keys(PEERS).join(", ")}; or none
  --runs N       how many runs each median is taken of; the default is 5
  --small        a few calls for each job and no warm-up, to check the results

It needs Node.js 22 or later, npm and GNU time.`;

// Node reads extra certificates at each start, BAML logs each prompt unless told not to, and with Boundary's key it uploads traces.
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(NODE_|BOUNDARY_|(HTTPS?|ALL)_PROXY$)/i.test(name))),
  BAML_LOG: "off",
};

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      jobs: { type: "string" },
      peers: { type: "string" },
      runs: { type: "string", default: "5" },
      small: { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (positionals.length > 1) throw new Error("name one command to measure");
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error(`--runs takes a whole number above 0, not '${values.runs}'`);
  return {
    ...values,
    command: resolve(positionals[0] ?? join(HERE, "../../native/target/concerto")),
    jobs: choose("job", values.jobs, JOBS),
    peers: values.peers === "none" ? [] : choose("peer", values.peers, PEERS),
    runs: Number(values.runs),
  };
}

function choose(kind, list, table) {
  const known = Object.keys(table);
  const names = list?.split(",") ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`there is no ${kind} '${unknown}'; there are ${known.join(", ")}`);
  return known.filter((name) => names.includes(name));
}

function installFrameworks() {
  const manifest = (folder) => join(HERE, folder, "package.json");
  const read = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});
  const wanted = Object.entries(read(manifest(".")).dependencies);
  if (wanted.every(([name, version]) => read(manifest(`node_modules/${name}`)).version === version)) return;
  const flags = ["--ignore-scripts", "--no-package-lock", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags], { cwd: HERE, stdio: ["ignore", process.stderr, process.stderr] });
}

/** BAML generates TypeScript. It is compiled here, so that no measured run pays for that. */
async function generateBamlClient() {
  const cli = join(HERE, "node_modules/@boundaryml/baml/cli.js");
  const env = { ...ENVIRONMENT, BAML_LOG: "error" };
  execFileSync(process.execPath, [cli, "generate", "--from", join(HERE, "peers/baml_src")], { env });
  const { build } = await import("esbuild");
  await build({
    entryPoints: [join(HERE, "target/baml_client/index.ts")],
    outfile: join(HERE, "target/baml-client.js"),
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
}

/** Copies the Concerto project into the folder, with the server's address in its manifest. */
function concerto(command, url, folder) {
  const manifest = readFileSync(join(HERE, "Concerto.toml"), "utf8");
  writeFileSync(join(folder, "Concerto.toml"), manifest.replace(/http:\/\/[\d.:]+/, url));
  copyFileSync(join(HERE, "jobs.conc"), join(folder, "jobs.conc"));
  return {
    title: "Concerto",
    framework: false,
    jobs: Object.keys(JOBS),
    commandLine: (job, size) => [command, "run", "--live", "--entry", job, "--input", String(size)],
  };
}

function peer(name, url) {
  const script = join(HERE, "peers", `${name}.js`);
  return { ...PEERS[name], commandLine: (job, size) => [process.execPath, script, `${url}/v1`, job, String(size)] };
}

async function measure(contender, job, size, url, folder) {
  const report = join(folder, "time.txt");
  const args = ["--format=%U %S %e %M", `--output=${report}`, ...contender.commandLine(job, size)];
  const run = spawnSync(GNU_TIME, args, { cwd: folder, env: ENVIRONMENT, stdio: ["ignore", process.stderr, process.stderr] });
  if (run.error) throw new Error(`GNU time cannot be started as '${GNU_TIME}': ${run.error.message}`);
  if (run.status !== 0) throw new Error(`${contender.title} failed in the job '${job}'`);
  const made = await (await fetch(`${url}/requests`, { headers: { connection: "close" } })).json();
  const expected = size * JOBS[job].requests;
  if (made !== expected) throw new Error(`${contender.title} made ${made} requests in the job '${job}', not ${expected}`);
  const [user, system, wall, peakKib] = readFileSync(report, "utf8").split(" ").map(Number);
  return { cpu: user + system, wall, megabytes: (peakKib * 1024) / 1e6 };
}

function median(runs, figure) {
  const sorted = runs.map((run) => run[figure]).toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The contenders take turns, so that a busy moment of the machine does not fall on one alone. */
async function compare(job, contenders, options, url, folder) {
  const size = options.small ? JOBS[job].small : JOBS[job].size;
  const runs = new Map(contenders.filter((contender) => contender.jobs.includes(job)).map((contender) => [contender, []]));
  if (!options.small) {
    for (const contender of runs.keys()) await measure(contender, job, JOBS[job].small, url, folder);
  }
  for (let round = 1; round <= options.runs; round++) {
    for (const [contender, earlier] of runs) {
      const run = await measure(contender, job, size, url, folder);
      console.error(`${job}, run ${round} of ${options.runs}, ${contender.title}: ${run.cpu.toFixed(2)} s of CPU`);
      earlier.push(run);
    }
  }
  return { title: `${size.toLocaleString("en-US")} ${JOBS[job].title}`, runs };
}

function printTable(heading, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([line(heading), `|${"---|".repeat(heading.length)}`, ...rows.map(line)].join("\n"));
}

function printTables(contenders, results) {
  const titles = contenders.map((contender) => contender.title);
  const cells = (runs, format) => contenders.map((contender) => (runs.has(contender) ? format(runs.get(contender)) : ""));
  const cpu = (runs) => median(runs, "cpu").toFixed(2);
  const wallAndMemory = (runs) => `${median(runs, "wall").toFixed(2)} s, ${median(runs, "megabytes").toFixed(0)} MB`;
  const ratio = (runs) => {
    const frameworks = [...runs].filter(([contender]) => contender.framework).map(([, theirs]) => median(theirs, "cpu"));
    return frameworks.length ? (median(runs.get(contenders[0]), "cpu") / Math.min(...frameworks)).toFixed(2) : "";
  };
  printTable(
    ["CPU seconds", ...titles, "Concerto / best framework"],
    results.map(({ title, runs }) => [title, ...cells(runs, cpu), ratio(runs)]),
  );
  console.log();
  printTable(
    ["Wall time, peak memory", ...titles],
    results.map(({ title, runs }) => [title, ...cells(runs, wallAndMemory)]),
  );
}

async function main() {
  const options = readOptions();
  if (options.help) return console.log(USAGE);
  if (!existsSync(options.command)) throw new Error(`${options.command} does not exist; build it, or name another command`);
  if (options.peers.some((name) => PEERS[name].framework)) installFrameworks();
  if (options.peers.includes("baml")) await generateBamlClient();
  const folder = mkdtempSync(join(tmpdir(), "concerto-calls-"));
  const server = fork(join(HERE, "server.js"), ["0"]);
  try {
    const [url] = await once(server, "message");
    const contenders = [concerto(options.command, url, folder), ...options.peers.map((name) => peer(name, url))];
    const results = [];
    for (const job of options.jobs) results.push(await compare(job, contenders, options, url, folder));
    printTables(contenders, results);
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

await main().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});

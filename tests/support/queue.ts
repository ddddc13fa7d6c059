import { execFileSync } from "node:child_process";
import { createServer } from "node:net";
import { join } from "node:path";
import { scratch } from "./scratch.ts";
import { needTools } from "./tools.ts";
import { program, startAsmgrade, started, troubledClass } from "./troubled-class.ts";

export const PASSWORD = "not-for-logs";
export const GRADE = ["grade", "lab", "class", "--out", "out"];
export const CLASS = { a: program(1), b: program(2), c: program(1, "gate"), d: program(3) };
export const MARKS = { a: 10, b: 0, c: 10, d: 0 };

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function startRedis(port) {
  const settings = [
    "--bind",
    "127.0.0.1",
    "--port",
    String(port),
    "--requirepass",
    PASSWORD,
    "--save",
    "",
    "--rdbcompression",
    "no",
  ];
  const redis = started("redis-server", settings, { cwd: scratch() });
  await redis.says("Ready to accept");
  return redis;
}

/** A Redis of the test's own, and a class whose `c` waits at the gate for as long as that file exists. */
export async function setUp(context, sources = CLASS) {
  needTools(context, "redis-server");
  const port = await freePort();
  const redis = await startRedis(port);
  const queue = ["--queue", `redis://:${PASSWORD}@127.0.0.1:${port}`];
  const cwd = troubledClass(sources);
  const gate = join(scratch(), "gate");
  const elsewhere = () => ({ cwd: scratch(), env: { GATE: gate, TMPDIR: scratch() } });
  return {
    ...{ port, redis, queue, cwd, gate, elsewhere, out: join(cwd, "out") },
    worker: (place = elsewhere()) => startAsmgrade(["worker", ...queue, "--jobs", "1"], place),
    caller: (...more) => startAsmgrade([...GRADE, ...queue, ...more], { cwd }),
  };
}

export function askRedis(port, ...command) {
  const env = { ...process.env, REDISCLI_AUTH: PASSWORD };
  return execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", String(port), "--raw", ...command], {
    encoding: "latin1",
    env,
  });
}

/** The contents of every key that would be there in `seconds`, were Redis left alone until then. */
export function keptAfter(port, seconds) {
  const script = `local kept = {}
    for _, key in ipairs(redis.call("keys", "*")) do
      local left = redis.call("ttl", key)
      if left == -1 or left > ${seconds} then table.insert(kept, key .. " " .. redis.call("dump", key)) end
    end
    return kept`;
  return askRedis(port, "eval", script, "0");
}

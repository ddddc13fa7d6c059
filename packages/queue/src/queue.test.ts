import { createServer } from "node:tls";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { askRedis, freePort, keptAfter, PASSWORD, startRedis } from "../../../tests/support/queue.ts";
import { needTools } from "../../../tests/support/tools.ts";
import { until } from "../../../tests/support/troubled-class.ts";
import { connect } from "./connection.ts";
import { Caller, parseAddress, serve } from "./index.ts";

const linkTo = (url, build = "build") => ({ address: parseAddress(url), build, say() {} });

async function ownRedis(context) {
  needTools(context, "redis-server", "redis-cli");
  const port = await freePort();
  await startRedis(port);
  return { port, url: `redis://:${PASSWORD}@127.0.0.1:${port}` };
}

async function callerOf(link) {
  const caller = await Caller.connect(link, { name: link.build, text: "secret assignment" }, 1);
  onTestFinished(() => caller.close());
  return caller;
}

test("TLS is given a host's name, and never an address", () => {
  const nameIn = (host) => parseAddress(`rediss://${host}:6380`).options.tls.servername;
  fc.assert(fc.property(fc.domain(), (host) => nameIn(host) === host && nameIn(`${host}.`) === host));
  const addresses = fc.oneof(
    fc.ipV4(),
    fc.ipV6().map((address) => `[${address}]`),
  );
  fc.assert(fc.property(addresses, (address) => nameIn(address) === undefined));
  expect(parseAddress("redis://localhost").options.tls).toBeUndefined();
});

test("the first packet names the server, and one that hangs up is not said to be down", async () => {
  const names = [];
  const server = createServer({ SNICallback: (name, done) => done(new Error(String(names.push(name)))) });
  await new Promise((resolve) => server.listen(0, "localhost", resolve));
  onTestFinished(() => server.close());
  await expect(connect(linkTo(`rediss://localhost:${server.address().port}`))).rejects.toThrow(
    "that port needs redis://",
  );
  expect(names[0]).toBe("localhost");
});

test("a job is done by a worker that is fit for it, or fails with every worker's reason, and nothing private stays", async (context) => {
  const { port, url } = await ownRedis(context);
  // For each job, which workers are fit for it. Fleets run side by side, as one with no fit worker waits.
  const fleets = fc.integer({ min: 1, max: 3 }).chain((size) => {
    const fitness = fc.array(fc.boolean(), { minLength: size, maxLength: size });
    return fc.array(fitness, { minLength: 1, maxLength: 6 });
  });
  async function play(jobs, fleet) {
    const link = linkTo(url, `build-${fleet}`);
    for (const worker of jobs[0].keys()) {
      const answer = async ({ job }) =>
        jobs[job][worker] ? { result: { worker, job, text: "secret result" } } : { declined: `Fault ${worker}.` };
      const service = await serve(link, 2, answer);
      onTestFinished(() => service.close());
    }
    const caller = await callerOf(link);
    const run = (_, job) => caller.run({ id: `job-${job}`, data: { job, text: "secret work" }, activity: "testing" });
    for (const [job, { result, failure }] of (await Promise.all(jobs.map(run))).entries()) {
      if (jobs[job].includes(true)) expect([result.job, jobs[job][result.worker]]).toEqual([job, true]);
      else for (const worker of jobs[job].keys()) expect(failure).toContain(`Fault ${worker}.`);
    }
  }
  await Promise.all(fc.sample(fleets, 15).map(play));
  expect(keptAfter(port, 0)).not.toMatch(/secret (work|result)/);
  expect(keptAfter(port, 24 * 3600)).not.toContain("secret");
});

test("a job whose keys have expired in the queue is sent again", async (context) => {
  const { port, url } = await ownRedis(context);
  const link = linkTo(url);
  const caller = await Caller.connect(link, { name: "attachment", text: "" }, 600);
  onTestFinished(() => caller.close());
  const outcomes = ["waiting", "failed"].map((id) => caller.run({ id: `${id}-job`, data: id, activity: "testing" }));
  await until(() => askRedis(port, "llen", "asmgrade:build:wait") === "2\n");
  askRedis(port, "lrem", "asmgrade:build:wait", "0", "failed-job");
  askRedis(port, "del", ...askRedis(port, "keys", "*-job").trim().split("\n"));
  askRedis(port, "zadd", "asmgrade:build:failed", "0", "failed-job");
  const service = await serve(link, 1, async (data) => ({ result: data }));
  onTestFinished(() => service.close());
  expect(await Promise.all(outcomes)).toEqual([{ result: "waiting" }, { result: "failed" }]);
});

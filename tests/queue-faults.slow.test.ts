import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { askRedis, GRADE, keptAfter, MARKS, setUp } from "./support/queue.ts";
import { linkedCourse, storing, storingCourse } from "./support/storing-course.ts";
import { heldAt, isRunning, marksIn, program, published, startAsmgrade, until } from "./support/troubled-class.ts";

const DAY = 24 * 3600;
/** A submission, the assignment, and a result. */
const PRIVATE = [Buffer.from(program(1, "gate")).toString("base64"), "machine.mjs", "r2 is 1"];

test("nothing private outlives a day, though callers and workers are killed", async (context) => {
  const { port, gate, out, worker, caller } = await setUp(context, { a: program(1), c: program(1, "gate") });
  const privateAfter = (seconds) => PRIVATE.filter((text) => keptAfter(port, seconds).includes(text));
  askRedis(port, "xadd", "asmgrade:0.1.0-old:events", "*", "returnvalue", "r2 is 1");
  writeFileSync(gate, "");
  const [doomed, first] = [worker(), caller()];
  await heldAt(gate);
  expect(privateAfter(DAY - 600)).toEqual(PRIVATE);
  expect(privateAfter(DAY)).toEqual([]);

  first.child.kill("SIGKILL");
  await first.ended;
  rmSync(gate);
  await until(() => !askRedis(port, "keys", "asmgrade:input:*").trim());
  doomed.child.kill("SIGKILL");
  expect(privateAfter(DAY)).toEqual([]);

  worker();
  expect(await caller().ended).toBe(0);
  expect([marksIn(out), privateAfter(DAY)]).toEqual([{ a: 10, c: 10 }, []]);
});

test("an unfit worker is named, ends the run when it is alone, and leaves the work to a sound one", async (context) => {
  const { out, worker, caller, elsewhere } = await setUp(context);
  const place = elsewhere();
  const unfit = worker(place);
  await unfit.says("is taking");
  rmSync(place.env.TMPDIR, { recursive: true });
  const complaint = new RegExp(
    `the worker on \\S+ \\(process ${unfit.child.pid}\\).*${place.env.TMPDIR} does not exist`,
  );

  const alone = caller("--wait", "1");
  expect([await alone.ended, published(out)]).toEqual([3, {}]);
  expect(alone.output().split("no worker is fit")[1]).toMatch(complaint);

  const run = caller();
  await run.says("Passing over");
  worker();
  expect([await run.ended, marksIn(out)]).toEqual([0, MARKS]);
  expect(run.output()).toMatch(complaint);
});

test("a preparation that loops is named to those who wait, and ends with its caller", async (context) => {
  const { queue, gate, out, worker, caller } = await setUp(context);
  const loop = '(await import("node:fs")).writeFileSync(process.env.GATE + ".pid", String(process.pid)); for (;;);';
  const cwd = storingCourse({ "lab/tests.mjs": loop });
  worker();
  const looping = startAsmgrade([...GRADE, ...queue, "--timeout", "600"], { cwd });
  const busyChild = await heldAt(gate);
  const next = caller();
  await looping.says("Still preparing the assignment");
  await next.says("is preparing lab");
  looping.child.kill("SIGINT");
  expect([await next.ended, marksIn(out), isRunning(busyChild)]).toEqual([0, MARKS, false]);
});

test("a linked module travels, and a file that cannot is named before it changes a mark", async (context) => {
  const { queue, worker } = await setUp(context);
  worker();
  const cwd = linkedCourse();
  const grade = () => startAsmgrade([...GRADE, ...queue], { cwd });
  expect([await grade().ended, marksIn(join(cwd, "out"))]).toEqual([0, { two: 10 }]);

  const looksAside = '(await import("node:fs")).existsSync(new URL(["..", "far"].join("/"), import.meta.url)) ? 2 : 3';
  writeFileSync(join(cwd, "common/tests.mjs"), storing(looksAside));
  writeFileSync(join(cwd, "far"), "");
  const run = grade();
  expect([await run.ended, marksIn(join(cwd, "out"))]).toEqual([2, { two: 10 }]);
  expect(run.output()).toContain(`looks for ${join(cwd, "far")}, which does not travel`);
});

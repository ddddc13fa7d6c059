import { sentence } from "@asmgrade/base";
import { Cpu } from "@asmgrade/simulator";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DATA, TOP, testMachine } from "../../../machines/src/testing/test-machine.ts";
import { runUntilStill, sessionFor, untilStill, wordAt } from "../testing/session.ts";
import { parseCell, presetCell, registerCell, showCell } from "./cells.ts";
import { windowAt } from "./memory-window.ts";
import { firstPassRows, forwardReferences } from "./passes.ts";
import { statusOf } from "./status.ts";

const COUNTING = "movi 3, r1\n; the loop\nA: subi 1, r1\ncmpi 0, r1\nbne A\nB: buc B\nCELL: .word 9\n";

describe("breakpoints", () => {
  test("one on a comment stops at the next instruction, each time round", async () => {
    const { session } = sessionFor("cr16", { source: COUNTING, breakpoints: [2] });
    for (const left of [3, 2, 1]) {
      await runUntilStill(session);
      expect([statusOf(session).text, session.run.cpu.get(1)]).toEqual(["Paused at the breakpoint on line 3.", left]);
    }
    await runUntilStill(session);
    expect(statusOf(session).tone).toBe("good");
  });

  test("one on the first instruction stops before it, once", async () => {
    const { session } = sessionFor("cr16", { source: COUNTING, breakpoints: [1] });
    await runUntilStill(session);
    expect([session.pause, session.run.cpu.steps]).toEqual(["breakpoint", 0]);
    await runUntilStill(session);
    expect(session.run.stop.reason).toBe("halt");
  });
});

test("a long run that has ended tells of its last step, and goes back to its start", async () => {
  const source = ".c\nld r1 #15000\n:a trap printc r0\nsub r1 r1 #1\njmp neq a\ntrap stop r0\n.e";
  const { session } = sessionFor("s2", { source });
  await runUntilStill(session);
  const { run } = session;
  expect([statusOf(session).tone, run.output.length, run.latest(1).length]).toEqual(["good", 15_000, 1]);
  for (let left = run.cpu.steps; left > 0; left--) {
    session.back();
    await untilStill(session);
  }
  expect([run.cpu.steps, run.output]).toEqual([0, []]);
});

/** However fast this computer is, the page gets its turn after a few slices. */
function slowEndlessSession() {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 10));
  onTestFinished(() => clock.mockRestore());
  return sessionFor("cr16", { source: "A: addi 1, r1\nbuc A" });
}

test("neither Stop nor Step cuts a replay short", async () => {
  const { session } = slowEndlessSession();
  session.runTo(200_000);
  await untilStill(session);
  while (!session.isRunning) session.back();
  session.interrupt();
  session.step();
  expect(session.run.isReplaying).toBe(true);
  await untilStill(session);
  expect(session.run.cpu.steps).toBe(190_000);
});

test("a breakpoint that is set during a run stops it, and so does Stop", async () => {
  const { session, workspace } = slowEndlessSession();
  session.continue();
  session.interrupt();
  expect([session.isRunning, session.pause, session.recentSteps.length > 0]).toEqual([false, undefined, true]);
  session.continue();
  workspace.draft.change({ breakpoints: [2] });
  await untilStill(session);
  expect(statusOf(session).text).toBe("Paused at the breakpoint on line 2.");
});

test("the window on memory keeps within one of its ranges", () => {
  const { memory } = new Cpu(testMachine.architecture);
  const ends = (wanted) => [windowAt(memory, wanted)[0], windowAt(memory, wanted).at(-1)];
  expect([0, TOP + 8, TOP + 2000].map(ends)).toEqual([
    [DATA, DATA + 60],
    [TOP + 8, TOP + 68],
    [TOP + 960, TOP + 1020],
  ]);
});

describe("edits", () => {
  test("one before the run follows its label through changes to the source", () => {
    const { session, workspace } = sessionFor("cr16", { source: COUNTING });
    session.edit(presetCell(session.program, session.run.cpu, "[CELL]"), 77);
    workspace.draft.edit(`movi 0, r2\n${COUNTING}`, 0);
    session.assemble();
    expect(wordAt(session, "CELL")).toBe(77);
    session.dropPreset("[CELL]");
    expect(wordAt(session, "CELL")).toBe(9);
  });

  test("one during the run is taken back with the step before it, and is no preset", () => {
    const { session, workspace } = sessionFor("cr16", { source: COUNTING });
    const r7 = () => registerCell(session.run.cpu, 7);
    session.step();
    session.edit(r7(), 5);
    session.step();
    session.back();
    expect(r7().value).toBe(5);
    session.back();
    expect([r7().value, workspace.work.presets]).toEqual([0, {}]);
  });

  test("one can cure a fault", async () => {
    const { session } = sessionFor("mips", { source: "add $1, $0, $0\ndiv $1, $2\njr $31" });
    await runUntilStill(session);
    expect(statusOf(session)).toMatchObject({ tone: "bad", line: 2 });
    session.edit(registerCell(session.run.cpu, 2), 1);
    await runUntilStill(session);
    expect(statusOf(session).tone).toBe("good");
  });

  test("values are numbers or labels that fit", () => {
    const { program, run } = sessionFor("cr16", { source: COUNTING }).session;
    const parse = (text) => parseCell(program, registerCell(run.cpu, 1), text);
    expect(["-1", " 0xff ", "0b11", "CELL+1"].map(parse)).toEqual([0xffff, 255, 3, 6]);
    expect(() => parse("65536")).toThrow("does not fit in the 16 bits of `r1`");
    expect(() => parse("FF")).toThrow("neither a number nor a label");
    expect(["hex", "signed", "unsigned"].map((radix) => showCell({ bits: 16 }, 0x8000, radix))).toEqual([
      "0x8000",
      "-32768",
      "32768",
    ]);
  });
});

test("pass 1 gives addresses, and names what a line must wait for", () => {
  const { program } = sessionFor("cr16", { source: ".org 16\n; B\nA: .move_word B, r1 ; C\nB:\nC: buc A\n" }).session;
  expect(firstPassRows(program)).toEqual([
    { line: 1, at: undefined, size: 0 },
    { line: 3, at: 16, size: 2 },
    { line: 4, at: 18, size: 0 },
    { line: 5, at: 18, size: 1 },
  ]);
  expect([forwardReferences(program, 3), forwardReferences(program, 5)]).toEqual([["B"], []]);
  const marked = sessionFor("s2", { source: ".c\nld r1 #later\n:later trap stop r0\n.e" }).session.program;
  expect(forwardReferences(marked, 2)).toEqual(["later"]);
});

test("a question keeps its own mark", () => {
  expect(["did you mean `A`?", "add it"].map(sentence)).toEqual(["Did you mean `A`?", "Add it."]);
});

import { sentence } from "@asmgrade/base";
import { describe, expect, test } from "vitest";
import { runUntilStill, sessionFor, wordAt } from "../testing/session.ts";
import { parseCell, presetCell, registerCell, showCell } from "./cells.ts";
import { HISTORY_STEPS } from "./debugger.ts";
import { firstPassRows, forwardReferences } from "./passes.ts";
import { statusOf } from "./status.ts";

const COUNTING = "movi 3, r1\n; the loop\nA: subi 1, r1\ncmpi 0, r1\nbne A\nB: buc B\nCELL: .word 9\n";

describe("breakpoints", () => {
  test("one on a comment stops at the next instruction, each time round", async () => {
    const { session } = sessionFor("cr16", { source: COUNTING, breakpoints: [2] });
    for (const left of [3, 2, 1]) {
      await runUntilStill(session);
      expect([statusOf(session).text, session.debugger.cpu.get(1)]).toEqual([
        "Paused at the breakpoint on line 3.",
        left,
      ]);
    }
    await runUntilStill(session);
    expect(statusOf(session).tone).toBe("good");
  });

  test("one on the first instruction stops before it, once", async () => {
    const { session } = sessionFor("cr16", { source: COUNTING, breakpoints: [1] });
    await runUntilStill(session);
    expect([session.pause, session.debugger.cpu.steps]).toEqual(["breakpoint", 0]);
    await runUntilStill(session);
    expect(session.debugger.stop.reason).toBe("halt");
  });
});

test("the history is bounded, and output goes back with it", () => {
  const { session } = sessionFor("s2", { source: ".c\n:a trap printc r0\njmp always a\n.e" });
  const active = session.debugger;
  active.advance(5 * HISTORY_STEPS + 1);
  let taken = 0;
  for (; active.canGoBack; taken++) active.back();
  expect(taken).toBeGreaterThanOrEqual(HISTORY_STEPS);
  expect(taken).toBeLessThan(2 * HISTORY_STEPS);
  expect(active.output.length).toBe(Math.ceil(active.cpu.steps / 2));
});

describe("edits", () => {
  test("one before the run follows its label through changes to the source", () => {
    const { session, workspace } = sessionFor("cr16", { source: COUNTING });
    session.edit(presetCell(session.program, session.debugger.cpu, "[CELL]"), 77);
    workspace.draft.edit(`movi 0, r2\n${COUNTING}`, 0);
    session.assemble();
    expect(wordAt(session, "CELL")).toBe(77);
    session.dropPreset("[CELL]");
    expect(wordAt(session, "CELL")).toBe(9);
  });

  test("one during the run is taken back with the step before it, and is no preset", () => {
    const { session, workspace } = sessionFor("cr16", { source: COUNTING });
    const r7 = registerCell(session.debugger.cpu, 7);
    session.step();
    session.edit(r7, 5);
    session.step();
    session.back();
    expect(r7.read()).toBe(5);
    session.back();
    expect([r7.read(), workspace.work.presets]).toEqual([0, {}]);
  });

  test("one can cure a fault", () => {
    const { session } = sessionFor("mips", { source: "add $1, $0, $0\ndiv $1, $2\njr $31" });
    session.debugger.advance(9);
    expect(statusOf(session)).toMatchObject({ tone: "bad", line: 2 });
    session.edit(registerCell(session.debugger.cpu, 2), 1);
    session.debugger.advance(9);
    expect(statusOf(session).tone).toBe("good");
  });

  test("values are numbers or labels that fit", () => {
    const { program, debugger: active } = sessionFor("cr16", { source: COUNTING }).session;
    const parse = (text) => parseCell(program, registerCell(active.cpu, 1), text);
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
});

test("a question keeps its own mark", () => {
  expect(["did you mean `A`?", "add it"].map(sentence)).toEqual(["Did you mean `A`?", "Add it."]);
});

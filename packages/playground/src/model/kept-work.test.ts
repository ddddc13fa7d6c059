import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { memoryStore, workspaceOn } from "../testing/session.ts";
import VERSION_1 from "../testing/storage-version-1.json";

const PROGRAMS = ["Sum a table", "My program"];

const sourcesOf = (workspace) => [workspace.work, ...workspace.versions()].map(({ source }) => source);
const replace = ({ draft }, source) => draft.edit(source, draft.work.source.length);

/** Every text that a person could get at in this tab, by choosing each program and reading its versions. */
function reachable(workspace) {
  return PROGRAMS.flatMap((name) => {
    workspace.chooseProgram(name);
    return sourcesOf(workspace);
  });
}

describe("in any sequence of actions in several tabs", () => {
  /** `mark` makes a line that has never been written before. The model is the list of these. */
  const ACTIONS = {
    type: ({ draft }, { mark }) => draft.edit(draft.work.source + mark(), 0),
    pasteOver: (tab, { mark }) => replace(tab, mark()),
    backspaceAll({ draft }, { store }) {
      // A deletion of under 40 characters is a correction, which a full storage takes with no version kept.
      const step = store.room === Infinity ? 15 : 40;
      while (draft.work.source) draft.edit(draft.work.source.slice(0, -step), Math.min(step, draft.work.source.length));
    },
    restore(tab) {
      tab.draft.keepVersion("restore");
      replace(tab, tab.original.source);
    },
    openFile(tab, { mark }) {
      tab.draft.keepVersion("open");
      replace(tab, mark());
    },
    bringBack(tab, { number }) {
      const versions = tab.versions();
      tab.draft.keepVersion("bring-back");
      if (versions.length > 0) replace(tab, versions[number % versions.length].source);
    },
    breakpoint: ({ draft }, { number }) => draft.change({ breakpoints: [number] }),
    choose: (tab, { number }) => tab.chooseProgram(PROGRAMS[number % PROGRAMS.length]),
    hear(tab, { number }) {
      const [isBusy, { source }] = [number % 2 === 0, tab.work];
      tab.catchUp(isBusy);
      if (isBusy) expect(tab.work.source).toBe(source);
    },
    takeOthers: ({ draft }) => draft.isBehind && draft.takeOtherTabs(),
    keepOwn: ({ draft }) => draft.isBehind && draft.save(),
    // The browser asks first when a page is at risk, and the person stays.
    reload: (tab, { reload }) => tab.isAtRisk || reload(),
  };
  const TROUBLES = {
    fill: (_, { store, number }) => Object.assign(store, { room: store.used + 10 * number }),
    free: (_, { store }) => Object.assign(store, { room: Infinity }),
  };

  function play(actions, check) {
    const step = fc.record({ action: fc.constantFrom(...Object.keys(actions)), tab: fc.nat(2), number: fc.nat(30) });
    const property = fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      const store = memoryStore();
      const tabs = [0, 1, 2].map(() => workspaceOn(store));
      const marks = [];
      const mark = () => marks[marks.push(`; line ${marks.length} that somebody wrote\n`) - 1];
      const among = (texts) => marks.filter((line) => texts.some((text) => text.includes(line)));
      const afterClosingAll = () => among(reachable(workspaceOn(memoryStore(new Map(store.items)))));
      let stored = [];
      for (const { action, tab, number } of steps) {
        const reload = () => tabs.splice(tab, 1, workspaceOn(store));
        actions[action](tabs[tab], { mark, number, store, reload });
        const before = stored;
        stored = afterClosingAll();
        expect(stored).toEqual(expect.arrayContaining(before));
        if (!tabs.some(({ isAtRisk }) => isAtRisk)) expect(stored).toEqual(marks);
      }
      check({ tabs, store, marks, afterClosingAll });
    });
    fc.assert(property);
  }

  test("all that was written can be brought back after every tab is closed", () => {
    play(ACTIONS, ({ tabs }) => expect(tabs.filter(({ isForgetful }) => isForgetful)).toEqual([]));
  });

  test("a full storage loses nothing that it held, a tab knows what is at risk, and room saves the rest", () => {
    play({ ...ACTIONS, ...TROUBLES }, ({ tabs, store, marks, afterClosingAll }) => {
      store.room = Infinity;
      for (const tab of tabs) tab.catchUp(false);
      expect(afterClosingAll()).toEqual(marks);
    });
  });
});

test("two tabs that write at the same moment lose neither text", () => {
  const stores = [memoryStore(), memoryStore()];
  const tabs = stores.map((store) => workspaceOn(store));
  for (const [index, tab] of tabs.entries()) replace(tab, `text ${index}`);
  for (const [key, text] of stores[1].items) stores[0].items.set(key, text);
  tabs[0].catchUp(false);
  expect(sourcesOf(workspaceOn(stores[0]))).toEqual(["text 1", "text 0"]);
});

test("a tab that is only looked at follows another's typing, but not its Restore", () => {
  const store = memoryStore();
  const writer = workspaceOn(store);
  replace(writer, "mine");
  const reader = workspaceOn(store);
  writer.draft.edit("mine, longer", 0);
  reader.catchUp(false);
  replace(writer, writer.original.source);
  reader.catchUp(false);
  expect([reader.work.source, reader.draft.isBehind]).toEqual(["mine, longer", true]);
});

test("an open tab stores its program again when the storage is cleared", () => {
  const store = memoryStore();
  replace(workspaceOn(store), "mine");
  const tab = workspaceOn(store);
  store.items.clear();
  tab.catchUp(false);
  expect(workspaceOn(store).work.source).toBe("mine");
});

test("small corrections make no versions, and only the last 30 cuts are kept", () => {
  const workspace = workspaceOn(memoryStore());
  const { draft } = workspace;
  const addAndCut = (text) => {
    const { source } = draft.work;
    draft.edit(source + text, 0);
    draft.edit(source, text.length);
  };
  replace(workspace, "first program");
  replace(workspace, "long program\n".repeat(50));
  addAndCut("typo");
  expect(workspace.versions()).toMatchObject([{ source: "first program" }]);
  for (let count = 0; count < 35; count++) addAndCut(String(count).padStart(50));
  expect(workspace.versions().map(({ source }) => source.slice(-2).trim())).toEqual([
    ...Array.from({ length: 30 }, (_, index) => String(34 - index)),
    "am",
  ]);
});

test("work that is damaged gives way to the original", () => {
  const store = memoryStore();
  const first = workspaceOn(store);
  const fresh = first.work;
  for (const source of ["earlier", "mine"]) replace(first, source);
  first.chooseOption("registers", "8");
  for (const damage of ["{", "null", '{"source":7,"breakpoints":{},"chosen":{"registers":"9"}}']) {
    for (const key of store.items.keys()) store.items.set(key, damage);
    expect(workspaceOn(store)).toMatchObject({ work: fresh, machine: { name: "cr16" } });
    expect(workspaceOn(store).versions()).toEqual([]);
  }
});

test("work and its versions last as long as the page when the browser refuses them", () => {
  const refuse = () => {
    throw new Error("refused");
  };
  const workspace = workspaceOn(new Proxy({}, { get: refuse }));
  for (const source of ["earlier", "mine"]) replace(workspace, source);
  workspace.chooseMachine("mips");
  workspace.chooseMachine("cr16");
  expect([sourcesOf(workspace), workspace.isForgetful, workspace.isAtRisk]).toEqual([["mine", "earlier"], true, true]);
});

function assignment({ title = "Lab 1", file = "largest.asm", starter = "A\nB\nC", tests = { One: 1, Two: 2 } } = {}) {
  const groups = [
    { tests: Object.entries(tests).map(([name, result]) => ({ name, cases: [{ expect: { result } }] })) },
  ];
  const starters = starter ? [{ name: file, source: starter }] : [];
  return { name: "assignment3", title, machine: "cr16", options: {}, starters, suite: { groups } };
}

describe("two pages from folders of one name", () => {
  test.each([
    ["a test is corrected", { tests: { One: 1, Two: 3 } }],
    ["every test is corrected", { tests: { One: 2, Two: 3 } }],
    ["a test is renamed and one is added", { tests: { One: 1, Second: 2, Three: 3 } }],
    ["the starter and a test are corrected", { starter: "A\nB\nD", tests: { One: 1, Two: 3 } }],
    ["the starter is written anew", { starter: "D" }],
    ["the title's capitals are corrected", { title: "LAB  1" }],
  ])("share their work when %s", (_, correction) => {
    const store = memoryStore();
    replace(workspaceOn(store, assignment()), "mine");
    const reissued = workspaceOn(store, assignment(correction));
    expect(reissued.work.source).toBe("mine");
    replace(reissued, "better");
    expect(workspaceOn(store, assignment()).work.source).toBe("better");
  });

  test.each([
    ["titles", { title: "Lab 2" }],
    ["tests", { tests: { Sum: 7, Product: 8 } }],
    ["starters and answers", { starter: "D\nE\nC", tests: { One: 7, Two: 8 } }],
    ["starters' names", { file: "biggest.asm" }],
  ])("keep their work apart, but within reach, when their %s differ", (_, difference) => {
    const store = memoryStore();
    replace(workspaceOn(store, assignment()), "mine");
    const other = workspaceOn(store, assignment(difference));
    expect(sourcesOf(other)).toEqual([other.original.source, "mine"]);
    replace(other, "other");
    expect(workspaceOn(store, assignment()).work.source).toBe("mine");
    expect(workspaceOn(store, assignment(difference)).work.source).toBe("other");
  });
});

describe("what version 1 stored", () => {
  const oldStore = () => memoryStore(new Map(Object.entries(VERSION_1)));

  test("opens whole", () => {
    const workspace = workspaceOn(oldStore());
    expect(workspace).toMatchObject({
      definition: { name: "mips" },
      original: { name: "Reverse the input" },
      work: { source: "add $3, $1, $1\njr $31", input: "drawer", breakpoints: [2], presets: { $1: 21 } },
    });
    workspace.chooseMachine("cr16");
    expect([workspace.machine.options, workspace.work.source]).toEqual([{ registers: "8" }, "movi 1, r1 ; café\n"]);
    expect(workspaceOn(oldStore(), assignment()).work).toEqual({
      source: "L4: .word 0\nENTER: movi 7, r1 ; my largest\n.end\n",
      input: "",
      breakpoints: [2],
      presets: { r2: 5 },
    });
  });

  test("is never changed, and what an old page adds to it can be brought back", () => {
    const store = oldStore();
    const workspace = workspaceOn(store, assignment());
    workspace.draft.edit(`${workspace.work.source}; more`, 0);
    expect(Object.fromEntries(store.items)).toMatchObject(VERSION_1);
    store.setItem(Object.keys(VERSION_1)[0], '{"source":"from the old page"}');
    expect(sourcesOf(workspaceOn(store, assignment()))).toEqual([workspace.work.source, "from the old page"]);
  });
});

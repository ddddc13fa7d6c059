import { MACHINES } from "@asmgrade/machines";
import { Session } from "../model/session.ts";
import { BrowserStorage } from "../model/storage.ts";
import { Workspace } from "../model/workspace.ts";

/** A local storage that holds `room` characters. As in a browser, a value can always give way to a shorter one. */
export function memoryStore(items = new Map()) {
  return {
    items,
    room: Infinity,
    get length() {
      return items.size;
    },
    get used() {
      return [...items.values()].join("").length;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      const growth = text.length - (items.get(key)?.length ?? 0);
      if (growth > 0 && this.used + growth > this.room) throw new Error("full");
      items.set(key, text);
    },
  };
}

export function workspaceOn(store, assignment) {
  return new Workspace(MACHINES, new BrowserStorage(() => store), assignment);
}

/** A session on one of a machine's examples, or on `work`. */
export function sessionFor(machine, { program, source, ...work } = {}) {
  const workspace = workspaceOn(memoryStore());
  workspace.chooseMachine(machine);
  if (program) workspace.chooseProgram(program);
  if (source !== undefined) workspace.draft.edit(source, 0);
  workspace.draft.change(work);
  return { workspace, session: new Session(workspace, () => {}) };
}

export function runUntilStill(session) {
  session.continue();
  return untilStill(session);
}

export async function untilStill(session) {
  while (session.isRunning) await new Promise((resolve) => setTimeout(resolve));
}

export function wordAt({ program, run }, place) {
  return run.cpu.memory.read(program.number(place));
}

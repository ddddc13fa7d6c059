import { MACHINES } from "@asmgrade/machines";
import { Session } from "../model/session.ts";
import { Shelf } from "../model/shelf.ts";
import { Workspace } from "../model/workspace.ts";

export function memoryStore(items = new Map()) {
  return { items, getItem: (key) => items.get(key) ?? null, setItem: (key, text) => items.set(key, text) };
}

export function workspaceOn(store) {
  return new Workspace(MACHINES, new Shelf(() => store, "test"));
}

/** A session on one of a machine's examples, or on `work`. */
export function sessionFor(machine, { program, ...work } = {}) {
  const workspace = workspaceOn(memoryStore());
  workspace.chooseMachine(machine);
  if (program) workspace.chooseProgram(program);
  workspace.change(work);
  return { workspace, session: new Session(workspace, () => {}) };
}

export async function runUntilStill(session) {
  session.run();
  while (session.isRunning) await new Promise((resolve) => setTimeout(resolve));
}

export function wordAt({ program, debugger: active }, place) {
  return active.cpu.memory.read(program.number(place));
}

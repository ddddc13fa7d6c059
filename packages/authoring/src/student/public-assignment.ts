import { mkdtempSync, realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import * as assembler from "@asmgrade/assembler-grader/for-students";
import { UsageError } from "@asmgrade/base";
import { ASSIGNMENT_FILE, type Assignment, loadAssignment } from "@asmgrade/course/assignment";
import { isFile, removeFolder } from "@asmgrade/grading/files";
import { machineOf } from "@asmgrade/harness";
import type { Machine } from "@asmgrade/machines";
import * as program from "@asmgrade/program-grader/for-students";
import * as simulator from "@asmgrade/simulator-grader/for-students";
import * as translation from "@asmgrade/translation-grader/for-students";
import { Document, visit } from "yaml";
import { type Files, moduleAt, under, writeFiles } from "../files.ts";

/** What one grader lets students have. Each names the keys that it keeps, so a new key stays private. */
interface PublicPart {
  settings: object;
  /** Those that the settings name. */
  files: Files;
  /** For the student to read, beside the statement. */
  handouts?: Files;
}

const HEADING = " The public tests, written by `asmgrade export`. Changing them changes no mark.";
const ON_ONE_LINE = ["set", "call", "expect", "check", "requires"];

async function publicPart(assignment: Assignment, machine: Machine, seed: number): Promise<PublicPart> {
  const { definition } = assignment;
  switch (definition.grader) {
    case "program":
      return program.forStudents({ ...assignment, definition }, machine, seed);
    case "translation":
      return translation.forStudents({ ...assignment, definition });
    case "assembler":
      return assembler.forStudents({ ...assignment, definition }, machine, seed);
    case "simulator":
      return simulator.forStudents({ ...assignment, definition }, machine, seed);
  }
}

function publicMachine({ definition, folder, file }: Assignment): { machine: string; files: Files } {
  const path = resolve(folder, definition.machine);
  if (!isFile(path)) return { machine: definition.machine, files: new Map() };
  // Node finds a linked module's imports beside the link's target.
  const { main, files, paths } = moduleAt(realpathSync(path));
  const tests = definition.grader === "program" ? definition.module : undefined;
  if (tests !== undefined && paths.some((one) => realpathSync(one) === realpathSync(resolve(folder, tests)))) {
    throw file.errorAt(["machine"], `goes to students, but holds or imports \`${tests}\`, which must not; split them`);
  }
  return { machine: `./machine/${main}`, files: under("machine", files) };
}

function asYaml(definition: object): string {
  const document = new Document(definition, { aliasDuplicateObjects: false });
  document.commentBefore = HEADING;
  visit(document, {
    Pair(_, { key, value }) {
      if (ON_ONE_LINE.includes(String(key))) Object.assign(value as object, { flow: true });
    },
  });
  return document.toString({ lineWidth: 0 });
}

/** A copy that cannot stand alone must fail here, and not on every student's machine. */
async function tryAlone(name: string, files: Files): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "asmgrade-export-"));
  try {
    writeFiles(folder, files);
    await machineOf(loadAssignment(folder));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const cause = error.message.replaceAll(folder, ".");
    throw new UsageError(`the students' copy of ${name} would not work by itself: ${cause}`);
  } finally {
    removeFolder(folder);
  }
}

/** The assignment's folder as students may have it. */
export async function publicAssignment(
  assignment: Assignment,
  seed: number,
): Promise<{ files: Files; handouts: Files }> {
  const { version, title, grader, options, hints } = assignment.definition;
  const part = await publicPart(assignment, await machineOf(assignment), seed);
  const { machine, files: machineFiles } = publicMachine(assignment);
  const definition = asYaml({ version, title, grader, machine, options, hints, ...part.settings });
  const files: Files = new Map([...part.files, ...machineFiles, [ASSIGNMENT_FILE, definition]]);
  await tryAlone(assignment.name, files);
  return { files, handouts: part.handouts ?? new Map() };
}

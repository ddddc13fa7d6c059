import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { decodeText, didYouMean, listed, quoted, UsageError } from "@asmgrade/base";
import { type KeyPath, YamlFile } from "../yaml/index.ts";
import { ASSIGNMENT_VERSION } from "./common-schema.ts";
import { type Definition, type GraderName, SCHEMAS } from "./schemas.ts";
import { structureProblems } from "./structure.ts";

export const ASSIGNMENT_FILE = "assignment.yaml";

export interface Assignment<Kind extends Definition = Definition> {
  /** Its folder's name. */
  name: string;
  folder: string;
  definition: Kind;
  /** For errors that name a line and key. */
  file: YamlFile;
}

/** The names of the assignments in a folder, which need not exist. */
export function assignmentsIn(parent: string): string[] {
  if (!statSync(parent, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(parent).filter((name) => existsSync(join(parent, name, ASSIGNMENT_FILE)));
}

/** The folder meant by a path, or by the name of an assignment in one of the `parents`. */
export function findAssignment(nameOrPath: string, parents: readonly string[]): string {
  const path = basename(nameOrPath) === ASSIGNMENT_FILE ? dirname(nameOrPath) : nameOrPath;
  const isName = basename(path) === path && !path.startsWith(".");
  const candidates = [resolve(path), ...(isName ? parents.map((parent) => join(parent, path)) : [])];
  const found = candidates.find((folder) => existsSync(join(folder, ASSIGNMENT_FILE)));
  if (found) return found;
  if (existsSync(path))
    throw new UsageError(`${path} has no ${ASSIGNMENT_FILE}; name the assignment first, then the submissions`);
  const names = [...new Set([".", ...parents].flatMap(assignmentsIn))].sort((a, b) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  const help =
    didYouMean(path, names) ?? `give the path of its folder${names.length > 0 ? `, or ${listed(names, "or")}` : ""}`;
  throw new UsageError(`there is no assignment \`${path}\`; ${help}`);
}

function graderOf(file: YamlFile): GraderName {
  if (typeof file.data !== "object" || file.data === null || Array.isArray(file.data)) {
    throw file.errorAt([], `must be a mapping of keys to values that starts \`version: ${ASSIGNMENT_VERSION}\``);
  }
  const { version, grader } = file.data as Record<string, unknown>;
  if (typeof version === "number" && version > ASSIGNMENT_VERSION) {
    throw file.errorAt(
      ["version"],
      `is ${version}, but this asmgrade reads version ${ASSIGNMENT_VERSION}; upgrade asmgrade`,
    );
  }
  if (typeof grader === "string" && Object.hasOwn(SCHEMAS, grader)) return grader as GraderName;
  const found = grader === undefined ? "nothing" : quoted(String(grader));
  throw file.errorAt(["grader"], `must be ${listed(Object.keys(SCHEMAS).map(quoted), "or")}, found ${found}`);
}

/** Any mistake in the file is a UsageError that names the line and key. */
export function loadAssignment(folder: string): Assignment {
  const file = new YamlFile(join(folder, ASSIGNMENT_FILE), ["deadline", "extensions"]);
  const definition: Definition = file.checked(SCHEMAS[graderOf(file)]);
  file.refuse(structureProblems(definition.groups));
  return { name: basename(folder), folder, definition, file };
}

/** The full path of a file or folder that the key at `key` names. */
export function pathIn({ folder, file }: Assignment, key: KeyPath, relativePath: string): string {
  const path = resolve(folder, relativePath);
  if (existsSync(path)) return path;
  throw file.errorAt(key, `names \`${relativePath}\`, which does not exist; paths start from the assignment's folder`);
}

export function readTextIn(assignment: Assignment, key: KeyPath, relativePath: string): string {
  const path = pathIn(assignment, key, relativePath);
  const decoded = statSync(path).isFile() ? decodeText(readFileSync(path)) : { notText: "a folder" };
  if (decoded.text !== undefined) return decoded.text;
  throw assignment.file.errorAt(key, `names \`${relativePath}\`, which is ${decoded.notText}; it must be a text file`);
}

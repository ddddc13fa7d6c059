import { decodeText, UsageError } from "@asmgrade/base";
import { opened } from "../contents.ts";
import type { Entry, FileEntry } from "../entry.ts";
import { MIB } from "../limits.ts";
import { withoutExtension } from "../names.ts";
import type { Person } from "../submission.ts";
import type { Handin, Layout } from "./layout.ts";

const METADATA = "submission_metadata.yml";
const LARGEST_METADATA = 128 * MIB;
const RUBY_TIME = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)(\.\d+)? ?(Z|[+-]\d\d:?\d\d)$/;

/** Ruby writes its keys with a colon in front. */
function field(record: unknown, key: string): unknown {
  return record instanceof Map ? (record.get(`:${key}`) ?? record.get(key)) : undefined;
}

function text(record: unknown, key: string): string | undefined {
  const value = field(record, key);
  return typeof value === "string" && value !== "" ? value.normalize() : undefined;
}

async function readMetadata(file: FileEntry): Promise<Map<unknown, unknown>> {
  const unusable = (why: string) =>
    new UsageError(`${METADATA} ${why}, and only it says whose work is whose. Export the submissions again.`);
  if (file.size > LARGEST_METADATA) throw unusable(`is larger than ${LARGEST_METADATA / MIB} MiB`);
  const { parseDocument } = await import("yaml");
  // The failsafe schema keeps every value as text, so a student number keeps its leading zeros.
  const document = parseDocument(decodeText(await file.read()).text ?? "", { schema: "failsafe", uniqueKeys: false });
  const [error] = document.errors;
  if (error) throw unusable(`is damaged at line ${error.linePos?.[0].line ?? 1}`);
  const records: unknown = document.toJS({ mapAsMap: true, maxAliasCount: -1 });
  if (!(records instanceof Map)) throw unusable("lists no submissions");
  return records;
}

function submittersOf(record: unknown): Person[] {
  const submitters = field(record, "submitters");
  return (Array.isArray(submitters) ? submitters : []).map((submitter) => ({
    name: text(submitter, "name"),
    identity: { email: text(submitter, "email"), studentId: text(submitter, "sid") },
  }));
}

function timeOf(record: unknown): string | undefined {
  const [, date, time, fraction = "", offset] = RUBY_TIME.exec(text(record, "created_at") ?? "") ?? [];
  return date && `${date}T${time}${fraction.slice(0, 4)}${offset}`;
}

function handinOf(entry: Entry, record: unknown): Handin {
  const people = submittersOf(record);
  // Not the folder's number, which changes with each new attempt and would strand an override.
  const labels = people.flatMap(({ name, identity }) => identity?.email ?? identity?.studentId ?? name ?? []);
  const id = labels.sort().join("+") || entry.name;
  const who = people.length > 1 ? { name: people.map(({ name }) => name).join(", "), members: people } : people[0];
  return { id, fullId: `${id}_${entry.name}`, ...who, submittedAt: timeOf(record), entries: () => opened(entry) };
}

/** `submission_<number>/` folders, and one file that says whose each is. */
export const gradescope: Layout = {
  name: "gradescope",
  title: "a Gradescope export",
  async read({ entries }) {
    const metadata = entries.find(({ name }) => name === METADATA);
    const isWork = ({ name }: Entry) => /^submission_\d+$/.test(withoutExtension(name));
    const work = entries.filter(isWork);
    if (metadata?.kind !== "file" || work.length === 0) return undefined;
    const records = await readMetadata(metadata);
    const present = new Set<unknown>(work.map(({ name }) => name));
    const unnamed = work.filter(({ name }) => !records.has(name));
    const absent = [...records.keys()].filter((name) => !present.has(name));
    return {
      handins: work.map((entry) => handinOf(entry, records.get(entry.name))),
      strays: entries.filter((entry) => entry !== metadata && !isWork(entry)),
      notices: [
        ...unnamed.map(({ name }) => `\`${name}\` is not in ${METADATA}, so whose it is is not known.`),
        ...absent.map((name) => `\`${name}\` is in ${METADATA}, but its folder is not in the export.`),
      ],
    };
  },
};

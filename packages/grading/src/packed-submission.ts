import {
  MIB,
  READABLE_FILE_BYTES,
  type RefusedFile,
  type SubmissionContents,
  type SubmittedFile,
} from "@asmgrade/course/submissions";

const TOTAL_MIB = 128;

/** A submission as plain data, to be hashed or sent to another process or host. */
export interface PackedSubmission extends Omit<SubmissionContents, "files"> {
  files: (Omit<SubmittedFile, "read"> & { base64?: string })[];
}

/** No grader reads a larger file: each tells the student so from its size alone. */
export function isReadable({ size }: SubmittedFile): boolean {
  return size <= READABLE_FILE_BYTES;
}

/** The largest files are the least likely to be source, so they are the ones to go. */
function overflow(files: readonly SubmittedFile[]): Set<SubmittedFile> {
  let total = 0;
  const smallestFirst = files.filter(isReadable).sort((a, b) => a.size - b.size);
  return new Set(
    smallestFirst.filter(({ size }) => {
      total += size;
      return total > TOTAL_MIB * MIB;
    }),
  );
}

function leftOut({ path }: SubmittedFile): RefusedFile {
  const reason = `\`${path}\` was left out, as the submission is over ${TOTAL_MIB} MiB. Hand in just your source files.`;
  return { path, reason };
}

export async function pack({ files, refused, wrapper }: SubmissionContents): Promise<PackedSubmission> {
  const excess = overflow(files);
  const packed: PackedSubmission["files"] = [];
  for (const file of files.filter((one) => !excess.has(one))) {
    const { read: _, ...facts } = file;
    const base64 = isReadable(file) ? Buffer.from(await file.read()).toString("base64") : undefined;
    packed.push({ ...facts, base64 });
  }
  return { files: packed, refused: [...refused, ...[...excess].map(leftOut)], wrapper };
}

export function unpack({ files, ...rest }: PackedSubmission): SubmissionContents {
  return {
    ...rest,
    files: files.map(({ base64, ...file }) => ({
      ...file,
      async read() {
        if (base64 === undefined)
          throw new Error(`${file.path} is over ${READABLE_FILE_BYTES / MIB} MiB, so it cannot be read`);
        return Buffer.from(base64, "base64");
      },
    })),
  };
}

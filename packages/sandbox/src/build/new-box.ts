import { Box, type BoxOptions } from "../box/box.ts";
import type { WorkFile } from "../box/workspace.ts";

/** Does `work` in a sandbox that no student's program has touched. */
export async function inNewBox<T>(
  options: BoxOptions,
  files: readonly WorkFile[],
  work: (box: Box) => Promise<T>,
): Promise<T> {
  const box = await Box.open(options);
  try {
    box.workspace.fill(files);
    return await work(box);
  } finally {
    await box.close();
  }
}

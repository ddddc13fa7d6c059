import fc from "fast-check";
import { expect, test } from "vitest";
import { pack, unpack } from "./packed-submission.ts";

const file = (path, size, bytes = new Uint8Array()) => ({ path, size, read: async () => bytes });

test("any bytes survive the journey as JSON", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array(), async (bytes) => {
      const packed = await pack({ files: [file("a", bytes.length, bytes)], refused: [], wrapper: "lab/" });
      const { files, wrapper } = unpack(JSON.parse(JSON.stringify(packed)));
      expect([[...(await files[0].read())], wrapper]).toEqual([[...bytes], "lab/"]);
    }),
  );
});

test("a huge file travels as its size, and the largest of too many are refused", async () => {
  const videos = [1, 2, 3, 4, 5].map((number) => file(`video${number}`, 30 * 2 ** 20 + number));
  const { files, refused } = unpack(
    await pack({ files: [file("huge", 2 ** 30), ...videos, file("z.c", 0)], refused: [] }),
  );
  expect(files.map(({ path }) => path)).toEqual(["huge", "video1", "video2", "video3", "video4", "z.c"]);
  await expect(files[0].read()).rejects.toThrow("over 32 MiB");
  expect(refused).toEqual([{ path: "video5", reason: expect.stringContaining("over 128 MiB") }]);
});

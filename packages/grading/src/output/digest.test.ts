import { expect, test } from "vitest";
import { ClassDigest } from "./digest.ts";

test("a large class keeps every mark and reason, but bounded detail, spread to its end", () => {
  const size = 2000;
  const digest = new ClassDigest(size);
  for (let at = 0; at < size; at++) {
    const detail = { reason: `reason ${at}`, texts: [{ title: "Output", text: "x".repeat(20_000) }] };
    digest.add({ id: `s${at}`, score: at, tests: [{ status: "passed" }, { status: "failed", detail }] });
  }
  const { submissions } = digest;
  expect(JSON.stringify(submissions).length).toBeLessThan(7_000_000);
  expect(submissions.every(({ score, tests }, at) => score === at && tests[1].detail.reason === `reason ${at}`)).toBe(
    true,
  );
  expect(submissions.slice(-20).some(({ tests }) => tests[1].detail.texts)).toBe(true);
  expect(submissions[0].tests[0]).toBe(submissions[size - 1].tests[0]);
});

// Grades ./submission as a Gradescope export of one, and on success replaces ./results/results.json.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const COMMAND = "source/asmgrade/packages/cli/dist/asmgrade.cjs";
const METADATA = "submission_metadata.json";
const SECONDS_TO_TIDY = 5;

const readJson = (path) => JSON.parse(fs.readFileSync(path, "utf8"));
const { assignment, links, seed, deadlineSeconds } = readJson("source/settings.json");

/** The zip holds a linked module as a copy, but Node must find its imports beside the link's target. */
function restoreLinks() {
  for (const [path, target] of links) {
    fs.rmSync(path, { force: true });
    fs.symlinkSync(resolve(target), path);
  }
}

/** Lateness goes by `created_at`, as a regrade runs later. */
function layOutExport(folder) {
  const { created_at, users = [] } = fs.existsSync(METADATA) ? readJson(METADATA) : {};
  const submitters = users.map(({ name, email, sid }) => ({ name, email: email ?? undefined, sid: sid ?? undefined }));
  fs.cpSync("submission", join(folder, "submission_1"), { recursive: true, verbatimSymlinks: true });
  fs.writeFileSync(
    join(folder, "submission_metadata.yml"),
    JSON.stringify({ submission_1: { created_at, submitters } }),
  );
}

/** Whether it ended before our deadline. At Gradescope's own, the student would get 0. */
async function gradeInTime(submissions, out) {
  const options = { out, seed, jobs: 1, layout: "gradescope", format: "gradescope", timeout: deadlineSeconds };
  const flags = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  const grader = spawn(process.execPath, [COMMAND, "grade", assignment, submissions, ...flags], {
    stdio: ["ignore", "inherit", "inherit"],
    detached: true,
  });
  let isInTime = true;
  const stop = (signal) => {
    isInTime = false;
    process.kill(-grader.pid, signal);
  };
  const timers = [
    setTimeout(stop, 1000 * deadlineSeconds, "SIGTERM"),
    setTimeout(stop, 1000 * (deadlineSeconds + SECONDS_TO_TIDY), "SIGKILL"),
  ];
  await once(grader, "exit");
  timers.forEach(clearTimeout);
  return isInTime;
}

function publish(results) {
  fs.writeFileSync("results/results.new", JSON.stringify(results));
  fs.renameSync("results/results.new", "results/results.json");
}

const work = fs.mkdtempSync(join(tmpdir(), "asmgrade-"));
try {
  const [submissions, out] = [join(work, "export"), join(work, "out")];
  restoreLinks();
  layOutExport(submissions);
  if (await gradeInTime(submissions, out)) {
    const [file] = fs.readdirSync(join(out, "gradescope"));
    publish(readJson(join(out, "gradescope", file)));
  } else {
    const output = `Grading was stopped after ${deadlineSeconds} seconds. This is not a mark: tell your instructor.`;
    publish({ ...readJson("results/results.json"), output });
  }
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}

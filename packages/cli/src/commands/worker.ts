import { availableParallelism } from "node:os";
import { type Command, integerFrom } from "../arguments.ts";
import { tell } from "../console.ts";
import { interruptible } from "../interrupt.ts";

const STOPPED = "Stopped. What was under way goes to another worker.";

async function work({ queue, jobs, sandbox }: { queue: string; jobs: number; sandbox: boolean }): Promise<void> {
  const { serveQueue } = await import("@asmgrade/grading/worker");
  const options = { queue, jobs, allowUnsandboxed: !sandbox, onMessage: tell, moduleOutput: process.stderr.fd };
  await interruptible((signal) => serveQueue({ ...options, signal }), STOPPED);
}

export function register(program: Command): void {
  program
    .command("worker")
    .description("grade what `grade --queue` sends, until stopped")
    .requiredOption("--queue <url>", "the Redis at redis://HOST:PORT; whoever can write to it can run code here")
    .option("--jobs <n>", "how many submissions to grade at once", integerFrom(1), availableParallelism())
    .option("--no-sandbox", "run students' native programs even where they cannot be isolated")
    .examples("asmgrade worker --queue redis://127.0.0.1:6379")
    .action(work);
}

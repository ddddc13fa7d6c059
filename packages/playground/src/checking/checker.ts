import { scriptUrl } from "../model/open-machine.ts";
import type { Reply, Request } from "./worker.ts";

/** Runs the public tests off the page's thread, and holds the last answer. */
export class Checker {
  last: (Reply & { source: string }) | undefined;
  private worker: Worker | undefined;
  private url: string | undefined;

  constructor(private readonly onAnswer: () => void) {}

  get isRunning(): boolean {
    return this.worker !== undefined;
  }

  start(request: Request): void {
    const finish = (reply: Reply) => {
      this.stop();
      this.last = { ...reply, source: request.source };
      this.onAnswer();
    };
    this.stop();
    this.url ??= scriptUrl(document.getElementById("worker")?.textContent ?? "");
    this.worker = new Worker(this.url);
    this.worker.onmessage = ({ data }) => finish(data);
    this.worker.onerror = ({ message }) =>
      finish({ failure: message ?? "This site does not let the page start a worker." });
    this.worker.postMessage(request);
  }

  forget(): void {
    this.stop();
    this.last = undefined;
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}

interface Resource {
  close(): void | Promise<void>;
}

/** What a run has opened, to be closed however the run ends. */
export class Resources {
  private readonly opened: Resource[] = [];

  constructor(private readonly signal: AbortSignal | undefined) {
    signal?.throwIfAborted();
  }

  /** Rejects as soon as the signal aborts, and leaves the work to end when its resources are closed. */
  wait<T>(work: Promise<T>): Promise<T> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const abort = () => reject(signal?.reason);
      if (signal?.aborted) abort();
      else signal?.addEventListener("abort", abort, { once: true });
      work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
    });
  }

  async hold<T extends Resource>(opening: Promise<T>): Promise<T> {
    try {
      const resource = await this.wait(opening);
      this.opened.push(resource);
      return resource;
    } catch (error) {
      // After an abort it may open yet.
      opening.then((late) => late.close()).catch(() => {});
      throw error;
    }
  }

  async close(): Promise<void> {
    for (const resource of this.opened) await resource.close();
  }
}

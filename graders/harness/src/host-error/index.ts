/** A failure of the host or the network that stops a run. Its message is complete, and needs no stack trace. */
export class HostError extends Error {}

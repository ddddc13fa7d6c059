/** What the user typed to start us, for commands that they may paste. */
export function ownCommand(): string {
  const { ASMGRADE_COMMAND, npm_lifecycle_event: event } = process.env;
  return ASMGRADE_COMMAND ?? (event === "npx" ? "npx asmgrade" : "asmgrade");
}

export { MODULE_SECONDS, type Stall, watchModules } from "./watchdog.ts";
export { importWatched, LONGEST_TIMER, loadWatched, watched, watchedUntilSettled } from "./watched.ts";

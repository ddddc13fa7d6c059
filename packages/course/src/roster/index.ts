export { joinRoster } from "./join.ts";
export { readRoster } from "./roster.ts";

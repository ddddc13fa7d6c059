export { Caller, type JobUnderWay } from "./caller.ts";
export { type Address, parseAddress } from "./connection.ts";
export { type Answer, type Handler, type JobContext, type Outcome, type Service, serve } from "./serve.ts";

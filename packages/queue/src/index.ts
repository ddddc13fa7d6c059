export { type Address, parseAddress } from "./address.ts";
export { Caller, type JobUnderWay } from "./caller.ts";
export { type Answer, type Handler, type JobContext, type Outcome, type Service, serve } from "./serve.ts";

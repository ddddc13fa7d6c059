export { type Address, parseAddress } from "./address.ts";
export { Caller, type Outcome } from "./caller.ts";
export { type Handler, serve } from "./serve.ts";

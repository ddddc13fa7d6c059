import type { Session } from "./session.ts";
import type { View } from "./view.ts";

/** What each command works on. */
export interface Context {
  session: Session;
  view: View;
}

// What the command needs to fill in the built page. The page's own code starts at main.ts.
export { type EmbeddedAssignment, isPlayground, withAssignment } from "./embed.ts";
export { publicSuite } from "./public-suite.ts";

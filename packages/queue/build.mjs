// A bundle of its own, so that the command never reads this code unless a queue is asked for.
import { bundleForNode } from "../../scripts/bundle.mjs";

// BullMQ's other back ends and a native speed-up, all optional.
const external = ["pg", "@valkey/valkey-glide", "msgpackr-extract"];

await bundleForNode("src/index.ts", "dist/queue.cjs", { external, minify: false });

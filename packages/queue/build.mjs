// A bundle of its own, so that the command never reads this code unless a queue is asked for.
import { build } from "esbuild";
import { appendLicences } from "../../scripts/licences.mjs";

await build({
  entryPoints: ["src/index.ts"],
  outfile: "dist/queue.cjs",
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20.19",
  // BullMQ's other back ends and a native speed-up, all optional.
  external: ["pg", "@valkey/valkey-glide", "msgpackr-extract"],
  logLevel: "warning",
  plugins: [appendLicences],
});

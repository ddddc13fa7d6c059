import { readFileSync } from "node:fs";

const lines = readFileSync(0, "utf8").split("\n");

// Pass 1: find each label's address. Pass 2: encode each line, and write the output.
console.error(`read ${lines.length} lines, but assembled none`);
process.exit(1);

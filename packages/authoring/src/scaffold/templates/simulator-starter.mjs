import { readFileSync } from "node:fs";

const [file, start, steps] = process.argv.slice(2);
const image = readFileSync(file);

// Load the image. Then, at most `steps` times: run one instruction, and print the state.
console.error(`read ${image.length} bytes, but ran none of ${steps} steps from ${start}`);

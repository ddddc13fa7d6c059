import { seededRandom } from "../../graders/harness/src/random.ts";
import { InputError } from "../../packages/base/src/index.ts";

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 120);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const ODD_PIECES = [
  "\n",
  "\r",
  " ",
  "\t",
  "\0",
  "-",
  "0x",
  "99999999999999999999",
  "4294967296",
  "65536",
  "'",
  '"',
  "(",
  "*",
  ",",
  ":",
  "\xFF\xFE",
  "\xC2\xA0",
  "__proto__",
  "\xFF\xFF\xFF\xFF",
];
const SMALL_BYTES = 10_000;
const GROWTH = 8;
const SLOW_MILLISECONDS = 250;

function stretch(text, random, longest) {
  const start = random.integer(0, text.length);
  return [start, Math.min(text.length, start + random.integer(0, longest))];
}

/** Inputs are strings of one character for each byte. */
function mutate(text, corpus, random) {
  const [start, end] = stretch(text, random, random.pick([1, 4, 40]));
  const other = random.pick(corpus);
  const piece = random.pick([
    () => "",
    () => String.fromCharCode(random.integer(0, 255)),
    () => random.pick("0123456789ABCDEF"),
    () => random.pick(ODD_PIECES),
    () => other.slice(...stretch(other, random, 40)),
    () => text.slice(start, end).repeat(random.integer(2, 20)),
  ])();
  return text.slice(0, start) + piece + text.slice(end);
}

const cpuMilliseconds = () => process.cpuUsage().user / 1000;

async function timed(parse, input) {
  const before = cpuMilliseconds();
  try {
    await parse(Buffer.from(input, "latin1"));
  } catch (cause) {
    throw new Error(`crashed on ${JSON.stringify(input.slice(0, 2000))}`, { cause });
  }
  return cpuMilliseconds() - before;
}

/** Repeats one stretch of an input, then does so eight times as often; the time must not grow much faster. */
async function checkGrowth(parse, text, random) {
  const [start, end] = stretch(text, random, random.pick([1, 2, 8, 60]));
  const piece = random.chance(20) ? random.pick(ODD_PIECES) : text.slice(start, end);
  if (piece === "") return;
  const pumped = (bytes) => text.slice(0, start) + piece.repeat(bytes / piece.length) + text.slice(end);
  const isSuperlinear = async () => {
    const large = await timed(parse, pumped(GROWTH * SMALL_BYTES));
    return large > SLOW_MILLISECONDS && large > 3 * GROWTH * (await timed(parse, pumped(SMALL_BYTES)));
  };
  // Asked twice, as one garbage collection can look the same.
  if ((await isSuperlinear()) && (await isSuperlinear())) {
    throw new Error(
      `superlinear in ${JSON.stringify(piece)} after ${JSON.stringify(text.slice(Math.max(0, start - 60), start))}`,
    );
  }
}

/** Feeds `parse` mutated inputs for FUZZ_SECONDS of CPU time. It may refuse them, but not throw or be slow. */
export async function fuzz(name, samples, parse) {
  const random = seededRandom(SEED, name);
  const corpus = samples.map((sample) => Buffer.from(sample).toString("latin1"));
  const deadline = cpuMilliseconds() + 1000 * SECONDS;
  let inputs = 0;
  for (; cpuMilliseconds() < deadline; inputs++) {
    let input = random.pick(corpus);
    for (let edits = random.integer(1, 6); edits > 0; edits--) input = mutate(input, corpus, random);
    const time = await timed(parse, input);
    if (time > 40 * SLOW_MILLISECONDS) throw new Error(`took ${time} ms on ${JSON.stringify(input)}`);
    if (inputs % 100 === 0) await checkGrowth(parse, input, random);
    // Lets the test runner's own messages through.
    if (inputs % 1000 === 0) await new Promise(setImmediate);
  }
  console.log(`${name}: ${inputs} inputs`);
}

export function rethrowUnlessRefusal(error) {
  if (!(error instanceof InputError)) throw error;
}

export function allowingRefusal(action) {
  try {
    action();
  } catch (error) {
    rethrowUnlessRefusal(error);
  }
}

import { counted, START_OF_FILE, splitLines } from "@asmgrade/base";
import { plainObject, toImage } from "@asmgrade/formats";
import { Assembler } from "./assembler.ts";
import type { Assembly, Passes } from "./assembly.ts";
import type { Dialect, Parser } from "./dialect.ts";
import { addressMap, checkBounds, checkOverlaps } from "./layout.ts";
import { isPlainSource, namingStrangers, plainLine, sourceLines } from "./source-text.ts";

export const SOURCE_LIMITS = { lines: 2_000_000, lineLength: 100_000 };

function firstPass(
  assembler: Assembler,
  parser: Parser,
  lines: readonly string[],
  asRead: (line: string) => string,
): void {
  if (lines.length > SOURCE_LIMITS.lines) {
    const message = `the source has ${counted(lines.length, "line")}; the limit is ${counted(SOURCE_LIMITS.lines, "line")}`;
    assembler.error(START_OF_FILE, "too-large", message, "check that this is the right file");
    return;
  }
  for (let index = 0; index < lines.length && !assembler.ended && !assembler.diagnostics.isFull; index++) {
    const text = lines[index] ?? "";
    if (text.length <= SOURCE_LIMITS.lineLength) {
      parser.line({ number: index + 1, text: asRead(text) });
    } else {
      const message = `the line has ${counted(text.length, "character")}; the limit is ${SOURCE_LIMITS.lineLength}`;
      assembler.error({ line: index + 1, column: 1, length: 1 }, "too-large", message, "split it into several lines");
    }
  }
  parser.endOfSource?.(lines);
}

function plainOutput({ placements }: Passes) {
  const image = toImage(placements);
  return { object: plainObject(image), image };
}

/** Assembles a source. Its faults become diagnostics; nothing is thrown. */
export function assemble(source: string, dialect: Dialect, Engine: typeof Assembler = Assembler): Assembly {
  const assembler = new Engine(dialect.geometry);
  const { placements, sections, diagnostics, section: firstSection } = assembler;
  const parser = dialect.parser(assembler);
  const isPlain = isPlainSource(source);
  const lines = isPlain ? splitLines(source) : sourceLines(source, dialect);

  firstPass(assembler, parser, lines, (line) => (isPlain ? line : plainLine(line, dialect)));
  assembler.endFirstPass();
  parser.afterLayout?.();
  checkBounds(placements, dialect.geometry, diagnostics);
  if (!dialect.allowsOverlap) checkOverlaps(placements, diagnostics);
  assembler.secondPass();

  const end = assembler.block.base + assembler.location;
  const passes: Passes = { lines, placements, sections, symbols: firstSection.symbols, end };
  const output = parser.output?.(passes) ?? plainOutput(passes);
  const found = isPlain ? diagnostics.sorted() : namingStrangers(diagnostics.sorted(), lines, dialect);
  return { ...passes, ...output, diagnostics: found, placementAt: addressMap(placements) };
}

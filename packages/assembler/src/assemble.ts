import { counted, START_OF_FILE } from "@asmgrade/base";
import { plainObject, toImage } from "@asmgrade/formats";
import { Assembler } from "./assembler.ts";
import type { Assembly, Passes } from "./assembly.ts";
import type { Dialect, Emitter } from "./dialect.ts";
import { addressMap, checkBounds, checkOverlaps } from "./layout.ts";
import { namingOddCharacters, readSource, SOURCE_LIMITS } from "./source-text.ts";
import { type Statement, writtenLine } from "./statement.ts";
import { type Origin, tokenIn } from "./tokens.ts";

/** The lines of the main source, and the statements to assemble. */
interface Input {
  lines: readonly string[];
  count: number;
  statementAt(index: number): Statement | undefined;
}

function firstPass(assembler: Assembler, emitter: Emitter, { lines, count, statementAt }: Input): void {
  if (count > SOURCE_LIMITS.lines) {
    const message = `the source has ${counted(count, "line")}; the limit is ${counted(SOURCE_LIMITS.lines, "line")}`;
    assembler.error(START_OF_FILE, "too-large", message, "check that this is the right file");
    return;
  }
  for (let index = 0; !assembler.ended && !assembler.diagnostics.isFull; index++) {
    const statement = statementAt(index);
    if (!statement) break;
    const { length } = writtenLine(statement);
    if (length <= SOURCE_LIMITS.lineLength) emitter.emit(statement);
    else {
      const message = `the line has ${counted(length, "character")}; the limit is ${SOURCE_LIMITS.lineLength}`;
      assembler.error(tokenIn(statement.source, "invalid", 0, 1), "too-large", message, "split it into several lines");
    }
  }
  emitter.endOfSource?.(lines);
}

function plainOutput({ placements }: Passes) {
  const image = toImage(placements);
  return { object: plainObject(image), image };
}

function bothPasses(input: Input, dialect: Dialect, Engine: typeof Assembler): Assembly {
  const assembler = new Engine(dialect.geometry);
  const { placements, sections, section: firstSection } = assembler;
  const emitter = dialect.emitter(assembler);

  firstPass(assembler, emitter, input);
  assembler.endFirstPass();
  emitter.afterLayout?.();
  checkBounds(placements, dialect.geometry, assembler.diagnostics);
  if (!dialect.allowsOverlap) checkOverlaps(placements, assembler.diagnostics);
  assembler.secondPass();

  const { lines } = input;
  const { symbols } = firstSection;
  const end = assembler.block.base + assembler.location;
  const passes: Passes = { lines, placements, sections, symbols, end };
  const { object, image } = emitter.output?.(passes) ?? plainOutput(passes);
  const diagnostics = namingOddCharacters(assembler.diagnostics.sorted(), lines, dialect);
  return { lines, placements, sections, symbols, end, object, image, diagnostics, placementAt: addressMap(placements) };
}

/** A statement for each line. `origin` is for any text but the main source. */
export function parseSource(source: string, dialect: Dialect, origin?: Origin): Statement[] {
  const { lines, parseLine } = readSource(source, dialect, origin);
  return lines.map(parseLine);
}

/** Assembles a source. Its faults become diagnostics; nothing is thrown. */
export function assemble(source: string, dialect: Dialect, Engine = Assembler): Assembly {
  const { lines, parseLine } = readSource(source, dialect);
  // Each line is parsed only as it is reached, so that a long source never has all its statements in memory.
  const statementAt = (index: number) => (index < lines.length ? parseLine(lines[index] ?? "", index) : undefined);
  return bothPasses({ lines, count: lines.length, statementAt }, dialect, Engine);
}

/**
 * Assembles statements in the order given, from any number of files. Each keeps the line that it was parsed on,
 * so after an edit, spans still point into the source as it was.
 */
export function assembleStatements(statements: readonly Statement[], dialect: Dialect): Assembly {
  const lines: string[] = [];
  for (const statement of statements) {
    const { number, file, expansion } = statement.source;
    if (file !== undefined || expansion) continue;
    while (lines.length < number) lines.push("");
    lines[number - 1] ||= writtenLine(statement);
  }
  const statementAt = (index: number) => statements[index];
  return bothPasses({ lines, count: statements.length, statementAt }, dialect, Assembler);
}

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { plant, readSolution, writeSubmission } from "../bench/faults/plant.mjs";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

/**
 * Slips in the shipped solutions that show in one kind of statement only. For each test that must catch one: the edits
 * that make it. Only the named group is graded, to save runs.
 */
const SLIPS = [
  {
    assignment: "assignment4",
    tools: ["python3"],
    group: "Range errors",
    slips: {
      "Refuses two words at one address": { "if address in self.memory:": "if self.memory.get(address):" },
      "Refuses a branch round the end of memory": {
        "value(text, symbols) - address": "(value(text, symbols) - address + 0x8000) % 0x10000 - 0x8000",
      },
    },
  },
  {
    assignment: "assignment4",
    tools: ["python3"],
    group: "Directive errors",
    slips: {
      "Refuses a .move_word that ends past address 0xFFFF": {
        "if address > 0xFFFF:": "if self.lines[self.line_number - 1].address > 0xFFFF:",
      },
      "Refuses an undefined label in .move_word": {
        "divmod(word_value(constant, symbols)": "divmod(word_value(constant, {constant: 0, **symbols})",
      },
    },
  },
  {
    assignment: "assignment5",
    tools: [],
    group: "Syntax errors",
    slips: {
      "Refuses an instruction with no operand": {
        'if (is(statement, "RSUB"))': 'if (is(statement, "RSUB") || (is(statement, "JSUB") && !statement->operand[0]))',
      },
      "Refuses an index other than X": {
        'strcmp(comma, ",X") != 0': 'strcmp(comma, ",X") != 0 && !is(statement, "STCH")',
      },
    },
  },
  {
    assignment: "assignment6",
    tools: ["g++"],
    group: "Range errors",
    slips: {
      "Refuses $32 in add, sub, slt or sltu": {
        "readRegisterAndComma(scanner) << S_FIELD;\n        word |= readRegister(scanner) << T_FIELD;\n        break;\n    case Form::Multiply":
          'scanner.expect(Kind::Register, "").number << S_FIELD;\nscanner.next();\nword |= readRegister(scanner) << T_FIELD;\nbreak;\ncase Form::Multiply',
      },
      "Refuses $32 in a branch": {
        "case Form::Branch:\n        word |= readRegisterAndComma(scanner) << S_FIELD;":
          'case Form::Branch:\nword |= scanner.expect(Kind::Register, "").number << S_FIELD;\nscanner.next();',
        "readNumberOrLabel(scanner, instruction, halfWord);":
          "readNumberOrLabel(scanner, instruction, halfWord);\nif (instruction.label.empty() && !(word & 0x03e00000)) inRange(1, 0, 0);",
      },
    },
  },
  {
    assignment: "assignment6",
    tools: ["g++"],
    group: "Token errors",
    slips: {
      "Refuses a line that starts with an operand": {
        "== Kind::End) continue;": "== Kind::End || token.kind == Kind::Decimal) continue;",
      },
    },
  },
  {
    assignment: "assignment6",
    tools: ["g++"],
    group: "Whole programs",
    slips: {
      "A source of 0 bytes": { "        secondPass();": "if (lineNumber == 0) __builtin_trap();\nsecondPass();" },
    },
  },
  {
    assignment: "assignment8",
    tools: ["make"],
    group: "Structure errors",
    slips: {
      "Refuses two words at one address": { "if (filled[address])": "if (section == CODE && filled[address])" },
    },
  },
  {
    assignment: "assignment8",
    tools: ["make"],
    group: "Large programs",
    slips: {
      "The longest source": { "line_count < MAX_LINES": "line_count < MAX_LINES - 1" },
      "The longest lines and names, and many symbols": { "#define LINE_SIZE 258": "#define LINE_SIZE 255" },
    },
  },
  {
    assignment: "assignment8",
    tools: ["make"],
    group: "Name errors",
    slips: {
      "Refuses a symbol named like a mnemonic": { "if (is_reserved(name))": "if (kind == LABEL && is_reserved(name))" },
      "Refuses a label named like a register": {
        "if (is_reserved(name))": "if (kind == CONSTANT && is_reserved(name))",
      },
    },
  },
  {
    assignment: "assignment12",
    tools: [],
    group: "Arguments",
    slips: {
      "A short start address and a limit of 1": {
        "Number.parseInt(start, 16)": 'Buffer.from(start, "hex").readUInt16BE()',
      },
    },
  },
  {
    assignment: "assignment12",
    tools: [],
    group: "Whole programs and stopping",
    slips: {
      "A branch to itself on a flag that is set stops the run": {
        "this.halted = target === address;": "this.halted = target === address && [1, 14].includes(condition);",
      },
    },
  },
];

/** A copy of the assignment with one of its groups, whose tests wait for no other. */
function withOnly(assignment, group) {
  const folder = join(scratch(), assignment);
  cpSync(join(ROOT, "assignments", assignment), folder, { recursive: true });
  const [heading, ...groups] = readFileSync(join(folder, "assignment.yaml"), "utf8").split(
    /^(?= {2}- (?:\{ )?name: )/m,
  );
  const kept = groups.find((text) => new RegExp(`^.*?name: ${group}\\b`).test(text));
  writeFileSync(join(folder, "assignment.yaml"), heading + kept.replace(/, requires: \[.*?\]/g, ""));
  return folder;
}

test.for(SLIPS)(
  "$assignment: $group catches slips that show in one place",
  ({ assignment, tools, group, slips }, context) => {
    needTools(context, "bwrap", "gcc", ...tools);
    const folder = withOnly(assignment, group);
    const [submissions, out, solution] = [scratch(), scratch(), readSolution(join(folder, "private/solution"))];
    for (const [index, [name, edits]] of Object.entries(slips).entries()) {
      writeSubmission(join(submissions, `slip${index}`), plant(solution, { name, faults: [{ edits }] }));
    }
    const { status, stderr } = asmgrade(["grade", folder, submissions, "--out", out, "--seed", "7"]);
    expect(status, stderr).toBe(0);
    const results = JSON.parse(readFileSync(join(out, "results.json"), "utf8")).submissions;
    for (const [index, name] of Object.keys(slips).entries()) {
      const { tests } = results.find(({ id }) => id === `slip${index}`);
      const named = (wanted) =>
        tests.filter((each) => each.status === wanted).map((each) => each.name.replace(" (hidden)", ""));
      expect(named("failed")).toContain(name);
      // A slip that broke the build would fail a test too.
      expect(named("skipped")).toEqual([]);
      expect(named("passed")).not.toEqual([]);
    }
  },
);

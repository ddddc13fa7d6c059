import { type Advice, adviceOn, type Token } from "@asmgrade/assembler";

export const LABEL_RULE = "a label is a letter followed by letters and digits";

const INVALID_TOKENS: Advice = [
  [/^[#/]/, "comments start with `;`"],
  [/^\$/, "registers are written `$0` to `$31`, and have no names"],
  [/^-0[xX]/, "a hex number takes no sign; write it in decimal"],
  [/^0X/, "the `x` of `0x` is lower case"],
  [/^-?\d/, "write a number like 42, -7 or 0x2a"],
  [/^[-+*]$/, "an operand is one number or label, with no `+` and no arithmetic; a minus sign touches its digits"],
  [/^['"‘’“”]/, "there are no characters or strings; write the ASCII code as a number"],
  [/^:/, "a label stands at the start of its line, and touches its colon"],
  [/[^\0-\x7f]/, "characters outside ASCII are allowed only in comments"],
  [/^\w/, LABEL_RULE],
];

/** What people who know full MIPS reach for. */
export const MISSING_FEATURES: Advice = [
  [/^(li|la|lui)$/, "to load a number or an address, write `lis $d` and then `.word value`"],
  [/^(addi|addiu|subi|slti|sltiu)$/, "load the number into a register first, with `lis $d` and `.word value`"],
  [/^(move|mov)$/, "to copy a register, write `add $d, $s, $0`"],
  [/^[jb]$/, "to go to a label, write `beq $0, $0, label`"],
  [/^jal$/, "to call, write `lis $d`, `.word label` and `jalr $d`"],
  [/^b(lt|le|gt|ge)[uz]?$/, "compare with `slt` or `sltu`, then branch with `beq` or `bne`"],
  [/^mul$/, "write `mult $s, $t` and then `mflo $d`"],
  [/^nop$/, "to do nothing, write `add $0, $0, $0`"],
  [/^(syscall|halt|ret)$/, "a program or a procedure ends with `jr $31`"],
  [/^\.(text|data|globl|org|end)$/, "there are no sections or origins; remove this line"],
];

/** What to do about a token that is wrong wherever it stands. */
export function tokenAdvice({ kind, text }: Token): string | undefined {
  return kind === "invalid" ? adviceOn(text, INVALID_TOKENS) : undefined;
}

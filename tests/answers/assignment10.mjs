import { editable } from "./edit.mjs";

const count = editable(`.data | length: 6 | key: 7 | found: 0 | items: .space 16 | .code
  ldi 0 items | ldi 1 length | ld 1 1 | ldi 2 key | ld 2 2 | ldi 3 0
  next mov 1 1 | jz store | ld 4 0 | inc 0 | dec 1 | xor 5 4 2 | jz match | jmp next
  match inc 3 | jmp next
  store ldi 5 found | st 5 3
  end jmp end`);
const atEnd = (code) => count("end jmp end", `${code} | end jmp end`);
const atEndIf = (test, code) => atEnd(`${test} | jz odd | jmp end | odd ${code}`);
const lengthIs = (length) => `ldi 5 length | ld 5 5 | ldi 6 ${length} | xor 5 5 6`;

export const right = {
  "relies on registers starting at 0": count(" | ldi 3 0", ""),
  "stops by jz": count("end jmp end", "xor 5 5 5 | end jz end"),
  "borrows the word after the last item": atEnd("ld 6 0 | st 0 2 | st 0 6"),
  "has a longer array and more variables": count(".space 16", ".space 20 | spare: 3"),
  "declares its array word by word": count(
    "items: .space 16",
    `items: 0 | ${Array.from({ length: 15 }, (_, n) => `w${n}: 0`).join(" | ")}`,
  ),
};

export const wrong = {
  Inputs: {
    "clears the key when nothing matches": atEndIf("mov 3 3", "ldi 5 key | st 5 3"),
    "clears the word after the last item": atEnd("st 0 1"),
    "clears the last word of the array": atEnd("ldi 5 items | ldi 6 15 | add 5 5 6 | st 5 1"),
    "changes the length when it is 13": atEndIf(lengthIs(13), "ldi 5 length | st 5 1"),
    "changes the key when it is 0xFFFF": atEndIf("not 5 2", "ldi 5 key | st 5 1"),
    "changes the length when it is 0": atEndIf(lengthIs(0), "ldi 5 length | st 5 0"),
    "declares 8 words": count(".space 16", ".space 8"),
  },
  Counting: {
    "misses the key 0xFFFF": atEndIf("not 5 2", "ldi 5 found | st 5 1"),
    "misses the key 0x8000": atEndIf("ldi 5 0x8000 | xor 5 5 2", "ldi 5 found | st 5 1"),
    "ends at an item 0xFFFF": count("inc 0 | dec 1", "not 5 4 | jz store | inc 0 | dec 1"),
    "ignores bit 9": count("jz match", "ldi 6 0xFDFF | and 5 5 6 | jz match"),
  },
  Length: {
    "counts 15 matches as 0": atEndIf("ldi 5 15 | xor 5 5 3", "ldi 5 found | st 5 1"),
    "counts 11 matches as 0": atEndIf("ldi 5 11 | xor 5 5 3", "ldi 5 found | st 5 1"),
  },
};

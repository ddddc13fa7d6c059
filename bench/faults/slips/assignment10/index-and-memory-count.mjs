export const set = "held-out";

export const slips = {
  "array-too-short": { wrong: "The array is declared one word short.", line: 6, becomes: "        items: .space 15" },
  "index-from-one": { wrong: "The index starts at 1.", line: 9, becomes: "        ldi 0 1          // i" },
  "no-clear": { wrong: "The count is not cleared first.", line: 10, becomes: [] },
  "length-address": { wrong: "The length's address is used as the length.", line: 12, becomes: [] },
  "key-address": {
    wrong: "The key's address is compared in place of its value.",
    line: 14,
    becomes: "        mov 2 2",
  },
  "label-after-test": {
    wrong: "The loop's label is on the jump after the subtraction.",
    line: 16,
    becomes: "        sub 3 1 0",
    also: { 17: "loop    jz end" },
  },
  "length-overwritten": {
    wrong: "The loop's test writes its result over the length.",
    line: 16,
    becomes: "loop    sub 1 1 0",
  },
  "length-as-index": {
    wrong: "The length is added to the array's address in place of the index.",
    line: 19,
    becomes: "        add 4 4 1",
  },
  "load-swapped": {
    wrong: "The operands of the item's load are in the wrong order.",
    line: 20,
    becomes: "        ld 4 5",
  },
  "and-for-subtract": { wrong: "Item and key are compared with and.", line: 21, becomes: "        and 5 5 2" },
  "always-counts": { wrong: "An item that differs runs on into the counting.", line: 23, becomes: [] },
  "store-swapped": {
    wrong: "The operands of the count's store are in the wrong order.",
    line: 27,
    becomes: "        st 7 6",
  },
  "index-stuck": { wrong: "The wrong register is moved on.", line: 29, becomes: "next    inc 4" },
  "loops-to-wrong-label": { wrong: "The loop jumps back to the counting.", line: 30, becomes: "        jmp match" },
  "key-address+no-clear": {
    wrong: "The key's address is compared in place of its value. The count is not cleared first.",
    line: 14,
    becomes: "        mov 2 2",
    also: { 10: [] },
    pair: true,
  },
  "index-stuck+store-swapped": {
    wrong: "The wrong register is moved on. The operands of the count's store are in the wrong order.",
    line: 29,
    becomes: "next    inc 4",
    also: { 27: "        st 7 6" },
    pair: true,
  },
};

export default ({ defineMachine }) =>
  defineMachine({
    title: "Pebble",
    wordBits: 16,
    memoryWords: 256,
    registers: ["a", "b", "c", "d"],
    instructions: [
      { name: "halt", encoding: "1111 000000000000", run: (cpu) => cpu.halt() },
      {
        name: "set",
        encoding: "0001 rd:2 value:10",
        operands: { rd: "register", value: "signed" },
        run: (cpu, { rd, value }) => cpu.set(rd, value),
      },
      {
        name: "add",
        encoding: "0010 rd:2 rs:2 00000000",
        operands: { rd: "register", rs: "register" },
        run: (cpu, { rd, rs }) => cpu.set(rd, cpu.get(rd) + cpu.get(rs)),
      },
      {
        name: "bnz",
        encoding: "0011 rs:2 offset:10",
        operands: { rs: "register", offset: "relative" },
        run(cpu, { rs, offset }) {
          if (cpu.get(rs) !== 0) cpu.pc += offset;
        },
      },
      {
        name: "show",
        encoding: "0100 rs:2 0000000000",
        operands: { rs: "register" },
        run: (cpu, { rs }) => cpu.print(`${cpu.signed(cpu.get(rs))}\n`),
      },
    ],
  });

// S2 with one more instruction: `popc a b` puts in register a the number of 1 bits in register b.
export default ({ extendS2 }) =>
  extendS2({
    instructions: [
      {
        name: "popc",
        format: "X",
        xop: 20,
        operands: ["r1", "r2"],
        run(cpu, { r1, r2 }) {
          cpu.set(r1, cpu.get(r2).toString(2).replaceAll("0", "").length);
        },
      },
    ],
  });

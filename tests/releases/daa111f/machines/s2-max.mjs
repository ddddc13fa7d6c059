export default ({ extendS2 }) =>
  extendS2({
    instructions: [
      {
        name: "max",
        format: "X",
        xop: 13,
        run(cpu, { r1, r2, r3 }) {
          cpu.set(r1, Math.max(cpu.signed(cpu.get(r2)), cpu.signed(cpu.get(r3))));
        },
      },
    ],
  });

version: 1
title: A CR16 simulator
grader: simulator
machine: cr16
solution: private/solution
image: { format: ihex, file: program.mcs }
arguments: ["{image}", "{start}", "{steps}"]

groups:
  - name: Loading and moves
    points: 8
    generate: [moves, all-moves]
    steps: 100
    tests:
      - { name: Code in the upper half of memory, source: tests/upper-half.asm }
      - name: Records of every length and in any order
        source: private/tests/records.mcs
        start: 0x7FFA
        steps: 12
        verbatim: true
        file: records.hex
        weight: 0.2
        hidden: true

  - name: Logic
    points: 10
    generate: [logic, all-logic]
    using: [moves]

  - name: Arithmetic and flags
    points: 20
    generate: [arithmetic, all-arithmetic]
    using: [moves, logic]
    instances: { hidden: 2 }
    tests:
      - { name: Carry and overflow at their limits, source: private/tests/flag-limits.asm, hidden: true }

  - name: Shifts
    points: 10
    generate: [shifts, all-shifts]
    using: [moves]
    tests:
      - { name: Shift counts at their limits, source: private/tests/shift-limits.asm, hidden: true }

  - name: Memory
    points: 10
    generate: [memory, all-memory]
    using: [moves]
    tests:
      - { name: A program that rewrites itself, source: private/tests/rewrite.asm, hidden: true }

  - name: Branches
    points: 12
    generate: [branches, all-branches]
    using: [moves, arithmetic]
    steps: 500

  - name: Jumps and calls
    points: 12
    generate: [jumps, all-jumps]
    using: [moves, arithmetic]
    steps: 500

  - name: Whole programs and stopping
    points: 11
    generate: [stops]
    instances: { public: 0 }
    tests:
      - { name: A loop that ends in a branch to itself, source: tests/sum.asm }
      - { name: The step limit ends an endless loop, source: tests/endless.asm, steps: 25 }
      - { name: Only a taken jump to itself stops, source: private/tests/stopping.asm, hidden: true }
      - { name: A call to itself does not stop, source: private/tests/call-itself.asm, steps: 12, hidden: true }
      - { name: The program counter wraps, source: private/tests/wrap.asm, steps: 14, hidden: true }
      - {
          name: An instruction is rewritten after it has run,
          source: private/tests/rerun.asm,
          weight: 0.2,
          hidden: true,
        }
      - {
          name: A long run in which nothing changes,
          source: private/tests/idle.asm,
          steps: 10000,
          weight: 0.2,
          hidden: true,
        }

  - name: Arguments
    points: 2
    tests:
      - {
          name: A short start address and a limit of 1,
          source: tests/starts.mcs,
          start: 0x40,
          startText: "40",
          steps: 1,
        }
      - { name: A start address of one digit, source: tests/starts.mcs, start: 0x0, startText: "0", steps: 2 }
      - { name: A start address of three digits, source: tests/starts.mcs, start: 0xB1E, startText: b1E, steps: 2 }
      - { name: A start address in lower case, source: tests/starts.mcs, start: 0xFACE, startText: face, steps: 2 }
      - { name: A start address that looks binary, source: tests/starts.mcs, start: 0xB10, startText: "0b10", steps: 2 }

  - name: Layout
    points: 5
    layout: true

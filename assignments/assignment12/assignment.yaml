version: 1
title: A CR16 simulator
grader: simulator
machine: cr16
solution: private/solution
image: { format: ihex, file: program.mcs }
arguments: ["{image}", "{start}", "{steps}"]

groups:
  - name: Loading and moves
    points: 10
    generate: [moves]
    steps: 100
    tests:
      - { name: Code in the upper half of memory, source: tests/upper-half.asm }

  - name: Logic
    points: 10
    generate: [logic]
    using: [moves]

  - name: Arithmetic and flags
    points: 20
    generate: [arithmetic]
    using: [moves, logic]
    instances: { hidden: 2 }
    tests:
      - { name: Carry and overflow at their limits, source: private/tests/flag-limits.asm, hidden: true }

  - name: Shifts
    points: 10
    generate: [shifts]
    using: [moves]
    tests:
      - { name: Shift counts at their limits, source: private/tests/shift-limits.asm, hidden: true }

  - name: Memory
    points: 10
    generate: [memory]
    using: [moves]
    tests:
      - { name: A program that rewrites itself, source: private/tests/rewrite.asm, hidden: true }

  - name: Branches
    points: 12
    generate: [branches]
    using: [moves, arithmetic]
    steps: 500

  - name: Jumps and calls
    points: 12
    generate: [jumps]
    using: [moves, arithmetic]
    steps: 500

  - name: Whole programs and stopping
    points: 11
    tests:
      - { name: A loop that ends in a branch to itself, source: tests/sum.asm }
      - { name: The step limit ends an endless loop, source: tests/endless.asm, steps: 25 }
      - { name: Only a taken jump to itself stops, source: private/tests/stopping.asm, hidden: true }
      - { name: A call to itself does not stop, source: private/tests/call-itself.asm, steps: 12, hidden: true }
      - { name: The program counter wraps, source: private/tests/wrap.asm, steps: 14, hidden: true }

  - name: Layout
    points: 5
    layout: true

version: 1
title: Drop the repeats from a sorted array
grader: program
machine: mips
solution: solution.asm
maxSteps: 20000
# unique: $1 is a sorted array of $2 words. Keep one of each value, in place, and return the new length in $3.
groups:
  - name: Repeats
    points: 10
    tests:
      - name: Examples
        cases:
          - call: { label: unique, arguments: [0x4000, 6] }
            set: { memory: { 0x4000: [1, 1, 2, 5, 5, 9] } }
            expect: { result: 4, memory: { 0x4000: [1, 2, 5, 9] } }
          - call: { label: unique, arguments: [0x4000, 3] }
            set: { memory: { 0x4000: [3, 4, 8] } }
            expect: { result: 3, memory: { 0x4000: [3, 4, 8] } }
          - call: { label: unique, arguments: [0x4000, 0] }
            expect: { result: 0 }
      - name: Random arrays
        random: { count: 15 }
        call: { label: unique, arguments: [0x4000, 5] }
        set:
          memory:
            0x4000: { random: [1, 2] }
            0x4004: { random: [2, 3] }
            0x4008: { random: [3, 4] }
            0x400C: { random: [4, 5] }
            0x4010: { random: [5, 6] }
        expect: { result: { from: solution }, memory: { 0x4000: { from: solution, count: 3 } } }
      - name: Long runs
        hidden: true
        call: { label: unique, arguments: [0x5000, 8] }
        set: { memory: { 0x5000: [-2, -2, -2, -2, 0, 7, 7, 7] } }
        expect: { result: 3, memory: { 0x5000: [-2, 0, 7] } }

# Print how many steps take the word `start` to 1. A step halves an even n, and makes an odd one 3n + 1.
version: 1
title: Collatz steps
grader: program
machine: s2
solution: solution.asm
maxSteps: 10000
groups:
  - name: Steps
    points: 10
    tests:
      - name: Examples
        cases:
          - { set: { memory: { start: 6 } }, expect: { output: "8" } }
          - { set: { memory: { start: 16 } }, expect: { output: "4" } }
          - { set: { memory: { start: 1 } }, expect: { output: "0" } }
      - name: Random starts
        random: { count: 10 }
        set: { memory: { start: { random: [2, 200] } } }
        expect: { output: { from: solution } }
      - name: A long way
        hidden: true
        set: { memory: { start: 27 } }
        expect: { output: "111" }

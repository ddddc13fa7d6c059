# Store in TOTAL the sum of those of the first COUNT (0 to 10) words of ITEMS that are greater than LIMIT.
version: 1
title: Sum above a limit
grader: program
machine: sicxe
solution: solution.asm
maxSteps: 5000
groups:
  - name: Sums
    points: 10
    tests:
      - name: Examples
        cases:
          - { set: { memory: { COUNT: 4, LIMIT: 5, ITEMS: [3, 9, 5, 12] } }, expect: { memory: { TOTAL: 21 } } }
          - { set: { memory: { COUNT: 2, LIMIT: 50, ITEMS: [7, 8] } }, expect: { memory: { TOTAL: 0 } } }
      - name: Random arrays
        random: { count: 10 }
        set:
          memory:
            COUNT: { random: [1, 10] }
            LIMIT: { random: [0, 500] }
            ITEMS: { random: [0, 1000], count: 10 }
        expect: { memory: { TOTAL: { from: solution } } }
      - name: No items
        hidden: true
        set: { memory: { COUNT: 0, LIMIT: 1, TOTAL: 99, ITEMS: [4] } }
        expect: { memory: { TOTAL: 0 } }

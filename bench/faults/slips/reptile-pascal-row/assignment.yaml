version: 1
title: A row of Pascal's triangle
grader: program
machine: reptile
solution: solution.asm
maxSteps: 10000
# Fill the first n + 1 of the 13 words of row with row n of Pascal's triangle. n is 0 to 12; row starts as zeros.
groups:
  - name: Rows
    points: 10
    tests:
      - name: Examples
        cases:
          - { set: { memory: { n: 4 } }, expect: { memory: { row: [1, 4, 6, 4, 1] } } }
          - { set: { memory: { n: 1 } }, expect: { memory: { row: [1, 1] } } }
          - { set: { memory: { n: 0 } }, expect: { memory: { row: [1, 0] } } }
      - name: Random rows
        random: { count: 8 }
        set: { memory: { n: { random: [2, 11] } } }
        expect: { memory: { row: { from: solution, count: 13 } } }
      - name: The longest row
        hidden: true
        set: { memory: { n: 12 } }
        expect: { memory: { row: [1, 12, 66, 220, 495, 792, 924, 792, 495, 220, 66, 12, 1] } }

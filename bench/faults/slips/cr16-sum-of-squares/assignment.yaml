# Store A*A + B*B in RESULT, for A and B from 0 to 150. The main program calls a subroutine for the sum of squares,
# which calls another to multiply. Keep return addresses on a stack.
version: 1
title: Sum of two squares
grader: program
machine: cr16
solution: solution.asm
maxSteps: 20000
groups:
  - name: Examples
    points: 50
    tests:
      - name: Labels
        weight: 0
        check: { labels: [A, B, RESULT] }
      - name: Small numbers
        requires: [Labels]
        cases:
          - { set: { memory: { A: 3, B: 4 } }, expect: { memory: { RESULT: 25 } } }
          - { set: { memory: { A: 0, B: 7 } }, expect: { memory: { RESULT: 49 } } }
          - { set: { memory: { A: 1, B: 1 } }, expect: { memory: { RESULT: 2 } } }
  - name: Any numbers
    points: 50
    requires: [Labels]
    tests:
      - name: Random numbers
        random: { count: 12 }
        set: { memory: { A: { random: [0, 150] }, B: { random: [0, 150] } } }
        expect: { memory: { RESULT: { from: solution } } }
      - name: The largest numbers
        hidden: true
        set: { memory: { A: 150, B: 150 } }
        expect: { memory: { RESULT: 45000 } }

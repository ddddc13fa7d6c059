# Clamp each of the first COUNT (1 to 8) words of TABLE to the range LOW to HIGH, in place, with a subroutine.
# Store the sum of the clamped words in TOTAL.
version: 1
title: Clamp a table
grader: program
machine: sicxe
solution: solution.asm
maxSteps: 5000
groups:
  - name: Examples
    points: 50
    tests:
      - name: Labels
        weight: 0
        check: { labels: [COUNT, TABLE, LOW, HIGH, TOTAL] }
      - name: Small tables
        requires: [Labels]
        cases:
          - set: { memory: { COUNT: 4, LOW: 10, HIGH: 50, TABLE: [5, 20, 70, 50, 99] } }
            expect: { memory: { TABLE: [10, 20, 50, 50, 99], TOTAL: 130 } }
          - set: { memory: { COUNT: 1, LOW: 0, HIGH: 9, TABLE: [4, 30] } }
            expect: { memory: { TABLE: [4, 30], TOTAL: 4 } }
  - name: Any table
    points: 50
    requires: [Labels]
    tests:
      - name: Random tables
        random: { count: 12 }
        set:
          memory:
            COUNT: { random: [1, 8] }
            LOW: { random: [0, 300] }
            HIGH: { random: [500, 800] }
            TABLE: { random: [0, 1000], count: 8 }
        expect: { memory: { TABLE: { from: solution, count: 8 }, TOTAL: { from: solution } } }
      - name: Negative words
        hidden: true
        set: { memory: { COUNT: 3, LOW: -5, HIGH: 20, TOTAL: 77, TABLE: [-40, -2, 300] } }
        expect: { memory: { TABLE: [-5, -2, 20], TOTAL: 13 } }

# For each i below n (0 to 8), store in peaks[i] the largest of data[0] to data[i]. Leave the rest of peaks alone.
version: 1
title: Running maximum
grader: program
machine: s2
solution: solution.asm
maxSteps: 5000
groups:
  - name: Examples
    points: 50
    tests:
      - name: Labels
        weight: 0
        check: { labels: [n, data, peaks] }
      - name: Short arrays
        requires: [Labels]
        cases:
          - set: { memory: { n: 5, data: [3, 1, 4, 1, 5, 9], peaks: [0, 0, 0, 0, 0, 0] } }
            expect: { memory: { peaks: [3, 3, 4, 4, 5, 0] } }
          - set: { memory: { n: 0, data: [6], peaks: [2] } }
            expect: { memory: { peaks: [2] } }
  - name: Any array
    points: 50
    requires: [Labels]
    tests:
      - name: Random arrays
        random: { count: 12 }
        set: { memory: { n: { random: [1, 8] }, data: { random: [0, 999], count: 8 } } }
        expect: { memory: { peaks: { from: solution, count: 8 } } }
      - name: Negative numbers
        hidden: true
        set: { memory: { n: 4, data: [-7, -9, -2, -3] } }
        expect: { memory: { peaks: [-7, -7, -2, -2] } }

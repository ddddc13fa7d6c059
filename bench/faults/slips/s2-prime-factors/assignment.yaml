version: 1
title: Prime factors
grader: program
machine: s2
solution: solution.asm
maxSteps: 30000
# Print the prime factors of the word number (1 to 1000), smallest first, each followed by a space.
groups:
  - name: Factors
    points: 10
    tests:
      - name: Examples
        cases:
          - { set: { memory: { number: 60 } }, expect: { output: "2 2 3 5 " } }
          - { set: { memory: { number: 13 } }, expect: { output: "13 " } }
          - { set: { memory: { number: 49 } }, expect: { output: "7 7 " } }
      - name: Random numbers
        random: { count: 15 }
        set: { memory: { number: { random: [2, 1000] } } }
        expect: { output: { from: solution } }
      - name: One and a large prime
        hidden: true
        cases:
          - { set: { memory: { number: 1 } }, expect: { output: "" } }
          - { set: { memory: { number: 997 } }, expect: { output: "997 " } }

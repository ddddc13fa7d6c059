# $1 is the address of an array of positive numbers and $2 its length. Leave in $3 the sum of gcd(element, 60).
# Use a helper subroutine for the gcd.
version: 1
title: Sum of greatest common divisors
grader: program
machine: mips
solution: solution.asm
maxSteps: 50000
groups:
  - name: Examples
    points: 50
    tests:
      - name: Short arrays
        cases:
          - { set: { frontEnd: { name: array, values: [1, 45] } }, expect: { registers: { $3: 15 } } }
          - { set: { frontEnd: { name: array, values: [4, 8, 7, 90, 60] } }, expect: { registers: { $3: 95 } } }
      - name: An empty array
        set: { frontEnd: { name: array, values: [0] } }
        expect: { registers: { $3: 0 } }
  - name: Any array
    points: 50
    tests:
      - name: Random arrays
        random: { count: 10 }
        set:
          frontEnd:
            name: array
            values: [5, &n { random: [1, 300] }, *n, *n, *n, *n]
        expect: { registers: { $3: { from: solution } } }
      - name: A longer array
        hidden: true
        set: { frontEnd: { name: array, values: [8, 1, 120, 59, 61, 36, 25, 600, 14] } }
        expect: { registers: { $3: { from: solution } } }

# Print $1, read as unsigned, in binary with no leading zeros, and then a newline.
version: 1
title: Print in binary
grader: program
machine: mips
solution: solution.asm
maxSteps: 5000
groups:
  - name: Printing
    points: 10
    tests:
      - name: Small numbers
        cases:
          - { set: { registers: { $1: 5 } }, expect: { output: "101\n" } }
          - { set: { registers: { $1: 12 } }, expect: { output: "1100\n" } }
          - { set: { registers: { $1: 241 } }, expect: { output: "11110001\n" } }
      - name: Zero and one
        cases:
          - { set: { registers: { $1: 0 } }, expect: { output: "0\n" } }
          - { set: { registers: { $1: 1 } }, expect: { output: "1\n" } }
      - name: Large numbers
        hidden: true
        cases:
          - { set: { registers: { $1: 1024 } }, expect: { output: "10000000000\n" } }
          - { set: { registers: { $1: 0xF0000001 } }, expect: { output: "11110000000000000000000000000001\n" } }

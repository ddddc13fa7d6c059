version: 1
title: Decimal text to a number
grader: program
machine: sicxe
solution: solution.asm
maxSteps: 5000
# TEXT (8 bytes) holds an optional minus, up to six digits and a 00. Store the number in the word VALUE.
groups:
  - name: Conversion
    points: 10
    tests:
      - name: Examples
        cases:
          - { set: { memory: { TEXT: [0x343732, 0] } }, expect: { memory: { VALUE: 472 } } }
          - { set: { memory: { TEXT: [0x390000, 0] } }, expect: { memory: { VALUE: 9 } } }
          - { set: { memory: { TEXT: [0x2D3135, 0] } }, expect: { memory: { VALUE: -15 } } }
      - name: Random digits
        random: { count: 15 }
        set: { memory: { TEXT: { random: [0x323530, 0x323539] }, TEXT+3: { random: [0x303830, 0x303839] } } }
        expect: { memory: { VALUE: { from: solution } } }
      - name: Zero and a long negative
        hidden: true
        cases:
          - { set: { memory: { TEXT: [0x300000, 0], VALUE: 77 } }, expect: { memory: { VALUE: 0 } } }
          - { set: { memory: { TEXT: [0x2D3930, 0x303231] } }, expect: { memory: { VALUE: -90021 } } }

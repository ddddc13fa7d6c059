# yaml-language-server: $schema=../../docs/assignment.schema.json
version: 1
title: Find the largest
grader: program
machine: cr16
solution: private/solution.asm
module: private/tests.mjs
# Enough for a program that compares by counting down, which takes up to about 2 million.
maxSteps: 3000000

groups:
  - name: Basics
    points: 0
    tests:
      - name: It assembles
        check: { assembles: true }
      - name: L1 to L4 are four separate words
        check:
          labels: [{ name: L1, words: 1 }, { name: L2, words: 1 }, { name: L3, words: 1 }, { name: L4, words: 1 }]
      - name: It stops
        requires: [L1 to L4 are four separate words]
        set: { memory: { L1: 0xA0A0, L2: 0xAA0A, L3: 0x0A0A } }
        expect: { stop: halt }

  - name: Entry point
    points: 2
    tests:
      - name: It starts at ENTER
        check: { labels: [ENTER] }

  - name: Example
    points: 4
    requires: [Basics]
    tests:
      - name: The example in the statement
        expect: &largest { module: addressOfLargest }
        set: { memory: { L1: 0xA0A0, L2: 0xAA0A, L3: 0x0A0A } }

  - name: Stopping
    points: 4
    scoring: all
    requires: [Example]
    tests:
      - name: It stops at .end or by a branch to itself
        everyCase: true
        expect: &stops { stopBy: [end, jump-to-itself] }
      - name: It stops in that way on any input
        hidden: true
        weight: 0
        everyCase: true
        expect: *stops

  - name: Orderings
    points: 30
    requires: [Basics]
    tests:
      - name: The largest is first
        expect: *largest
        cases:
          - set: { memory: { L1: 300, L2: 200, L3: 100 } }
          - set: { memory: { L1: 300, L2: 100, L3: 200 } }
      - name: The largest is second
        expect: *largest
        cases:
          - set: { memory: { L1: 200, L2: 300, L3: 100 } }
          - set: { memory: { L1: 100, L2: 300, L3: 200 } }
      - name: The largest is third
        expect: *largest
        cases:
          - set: { memory: { L1: 200, L2: 100, L3: 300 } }
          - set: { memory: { L1: 100, L2: 200, L3: 300 } }

  - name: Ties
    points: 15
    requires: [Basics]
    tests:
      - name: Two words tie for largest
        expect: *largest
        cases:
          - set: { memory: { L1: 700, L2: 700, L3: 400 } }
          - set: { memory: { L1: 700, L2: 400, L3: 700 } }
          - set: { memory: { L1: 400, L2: 700, L3: 700 } }
      - name: The two smaller words tie
        hidden: true
        expect: *largest
        cases:
          - set: { memory: { L1: 0x1357, L2: 0x0246, L3: 0x0246 } }
          - set: { memory: { L1: 0x0246, L2: 0x1357, L3: 0x0246 } }
          - set: { memory: { L1: 0x0246, L2: 0x0246, L3: 0x1357 } }
          - set: { memory: { L1: 1, L2: 0, L3: 0 } }
          - set: { memory: { L1: 0, L2: 1, L3: 0 } }
          - set: { memory: { L1: 0, L2: 0, L3: 1 } }
      - name: Other ties
        hidden: true
        expect: *largest
        cases:
          - set: { memory: { L1: 0x2468, L2: 0x2468, L3: 0x2468 } }
          - set: { memory: { L1: 0, L2: 0, L3: 0 } }
          - set: { memory: { L1: 0xFFFF, L2: 0xFFFF, L3: 0xFFFF } }
          - set: { memory: { L1: 0x1357, L2: 0x1357, L3: 0 } }
          - set: { memory: { L1: 0x1357, L2: 0, L3: 0x1357 } }
          - set: { memory: { L1: 0, L2: 0x1357, L3: 0x1357 } }
          - set: { memory: { L1: 0xFFFF, L2: 0xFFFF, L3: 0xFFFE } }
          - set: { memory: { L1: 0xFFFF, L2: 0xFFFE, L3: 0xFFFF } }
          - set: { memory: { L1: 0xFFFE, L2: 0xFFFF, L3: 0xFFFF } }

  - name: Unsigned values
    points: 20
    requires: [Basics]
    tests:
      - name: 0x8000 is larger than 0x7FFF
        expect: *largest
        cases:
          - set: { memory: { L1: 0x8000, L2: 0x7FFF, L3: 0x7FFE } }
          - set: { memory: { L1: 0x7FFF, L2: 0x8000, L3: 0x7FFE } }
          - set: { memory: { L1: 0x7FFE, L2: 0x7FFF, L3: 0x8000 } }
          - set: { memory: { L1: 0x8000, L2: 0x7FFE, L3: 0x7FFF } }
          - set: { memory: { L1: 0x7FFE, L2: 0x8000, L3: 0x7FFF } }
          - set: { memory: { L1: 0x7FFF, L2: 0x7FFE, L3: 0x8000 } }
      - name: The ends of the range
        hidden: true
        expect: *largest
        cases:
          - set: { memory: { L1: 0xFFFF, L2: 0, L3: 1 } }
          - set: { memory: { L1: 0, L2: 0xFFFF, L3: 1 } }
          - set: { memory: { L1: 1, L2: 0, L3: 0xFFFF } }
          - set: { memory: { L1: 0xFFFF, L2: 0xFFFE, L3: 0x8001 } }
          - set: { memory: { L1: 0x8001, L2: 0xFFFF, L3: 0xFFFE } }
          - set: { memory: { L1: 0xFFFE, L2: 0x8001, L3: 0xFFFF } }
          - set: { memory: { L1: 0x8000, L2: 0, L3: 0 } }
          - set: { memory: { L1: 0, L2: 0x8000, L3: 0 } }
          - set: { memory: { L1: 0, L2: 0, L3: 0x8000 } }

  - name: Random values
    points: 25
    requires: [Basics]
    tests:
      - name: Any three words
        expect: *largest
        random: { count: 16 }
        set: &anyWords
          memory: { L1: { random: [0, 0xFFFF] }, L2: { random: [0, 0xFFFF] }, L3: { random: [0, 0xFFFF] } }
      - name: More words
        hidden: true
        expect: *largest
        random: { count: 16 }
        set: *anyWords
      - name: Words that differ in one bit
        hidden: true
        expect: *largest
        random: { count: 48, generate: oneBitApart }
      - name: Neighbouring values
        hidden: true
        expect: *largest
        random: { count: 18, generate: neighbours }

mistakes:
  - id: signed-compare
    message: Your program compares the words as signed numbers, so it takes 0x8000 and above for negative.
    hint: CR16 has one set of conditions for signed comparison and another for unsigned. Which are you using?
    sources: [private/mistakes/signed.asm, private/mistakes/signed-value.asm, private/mistakes/signed-two-words.asm]
  - id: value-for-address
    message: Your program stores the largest value in L4, not its address.
    hint: Whenever you find a larger word, remember where it came from as well as what it is.
    sources: [private/mistakes/value.asm, private/mistakes/signed-value.asm]
  - id: third-word-ignored
    message: Your program picks the larger of L1 and L2, and never answers L3 when it should.
    hint: Trace an input with the largest word in L3. Is it loaded, does it meet the winner so far, and is its address kept?
    sources:
      [private/mistakes/two-words.asm, private/mistakes/third-not-kept.asm, private/mistakes/signed-two-words.asm]
  - id: constant-answer
    message: Your program stores the same address whatever the three words are.
    hint: The tests put other values in L1, L2 and L3, so the answer must come from comparing them as the program runs.
    sources:
      - private/mistakes/always-first.asm
      - private/mistakes/always-second.asm
      - private/mistakes/always-third.asm
      - private/mistakes/last-compared.asm
  - id: smallest-found
    message: Your program finds the smallest word, not the largest.
    hint: After `cmp a, b`, a condition reads from left to right, as in "a is higher than b".
    sources: [private/mistakes/smallest.asm]

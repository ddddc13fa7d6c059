# yaml-language-server: $schema=../../docs/assignment.schema.json
version: 1
title: ROT13 from device to device
grader: program
machine: sic
solution: private/solution.asm
module: private/tests.mjs
maxSteps: 2000000

groups:
  - name: Basics
    points: 0
    tests:
      - name: It assembles
        check: { assembles: true }
      - name: It stops at the end of the input
        set: { input: "Abc" }
        expect: { stop: halt }

  - name: Letters
    points: 36
    requires: [Basics]
    tests:
      - name: The first half of the alphabet
        cases:
          - { set: { input: "abcdefghijklm" }, expect: { output: "nopqrstuvwxyz" } }
          - { set: { input: "ABCDEFGHIJKLM" }, expect: { output: "NOPQRSTUVWXYZ" } }
      - name: The second half wraps round
        cases:
          - { set: { input: "nopqrstuvwxyz" }, expect: { output: "abcdefghijklm" } }
          - { set: { input: "NOPQRSTUVWXYZ" }, expect: { output: "ABCDEFGHIJKLM" } }
      - name: Any letters
        hidden: true
        random: { count: 10 }
        set: { input: { random: "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", length: [1, 30] } }
        expect: &rotated { module: rotated }

  - name: Other characters
    points: 24
    requires: [Basics]
    tests:
      - name: Text with no letters
        weight: 0
        set: { input: "2468" }
        expect: { output: "2468" }
      - name: A sentence
        set: { input: "Abc, 42 ideas!\n" }
        expect: { output: "Nop, 42 vqrnf!\n" }
      - name: The characters beside the letters
        set: { input: "a@[`{A" }
        expect: { output: "n@[`{N" }
      - name: Every byte
        hidden: true
        random: { count: 3, generate: everyByte }
        expect: *rotated

  - name: Any input
    points: 25
    requires: [Basics]
    tests:
      - name: Any text
        weight: 2
        random: { count: 10 }
        set: { input: { random: "amnzAMNZgtGT 0.\n", length: [1, 20] } }
        expect: *rotated
      - name: Very short input
        hidden: true
        random: { count: 24, generate: oneByte }
        expect: *rotated
      - name: Long input
        hidden: true
        weight: 2
        random: { count: 9, generate: longInput }
        expect: *rotated

  - name: Devices
    points: 10
    scoring: all
    requires: [Text with no letters]
    tests:
      - name: It reads device F1 and writes device 05
        everyCase: true
        expect: &devices { devices: { input: [0xF1], output: [0x05] } }
      - name: It keeps to those devices on any input
        hidden: true
        weight: 0
        everyCase: true
        expect: *devices

  - name: Stopping
    points: 5
    scoring: all
    requires: [Text with no letters]
    tests:
      - name: It stops by a jump to itself or by RSUB
        everyCase: true
        expect: &stops { stopBy: [jump-to-itself, return] }
      - name: It stops in that way on any input
        hidden: true
        weight: 0
        everyCase: true
        expect: *stops

mistakes:
  - id: no-wrap
    message: Your program adds 13 to every letter, so those after `m` leave the alphabet.
    hint: The two halves of the alphabet move in opposite directions.
    sources: [private/mistakes/no-wrap.asm]
  - id: one-case-only
    message: Your program rotates letters of one case and leaves the other case as it is.
    hint: Capitals and small letters are two separate ranges of codes.
    sources: [private/mistakes/small-only.asm, private/mistakes/capitals-only.asm]
  - id: end-marker-written
    message: Your program writes the 00 byte that marks the end of the input.
    hint: Test for the end before you write.
    sources: [private/mistakes/end-written.asm]
  - id: last-letter-missed
    message: Your program leaves `z` and `Z` unchanged.
    hint: Check whether each end of a range is meant to be inside it or outside.
    sources: [private/mistakes/last-letter.asm]
  - id: copied-unchanged
    message: Your program copies its input without changing any letter.
    hint: Trace one letter. Does it reach the arithmetic, and is the result what gets written?
    sources: [private/mistakes/copy.asm]

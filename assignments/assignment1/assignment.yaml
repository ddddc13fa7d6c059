version: 1
title: Assemble a CR16 program by hand
grader: translation
machine: cr16
source: program.asm
publicLines: 11
solution: private/solution

groups:
  - name: Symbol table
    points: 20
    file: symbols.txt
    format: symbols
    radix: 16

  - name: Listing
    points: 55
    file: listing.txt
    format: listing

  - name: MCS records
    points: 25
    file: program.mcs
    format: ihex

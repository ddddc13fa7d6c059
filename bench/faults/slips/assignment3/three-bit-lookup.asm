; The three comparisons make a 3-bit number, and a table gives the winner.
;   bit 2: L1 > L2    bit 1: L2 > L3    bit 0: L3 > L1
        .org 0x200
ENTER:  .move_word BIT, r13
        .move_word L1, r6
        .move_word L2, r7
        jal  r14, r13
        mov  r7, r6
        .move_word L3, r7
        jal  r14, r13
        mov  r7, r6
        .move_word L1, r7
        jal  r14, r13

        .move_word WINNER, r8
        add  r0, r8
        load r9, r8
        .move_word L4, r8
        stor r9, r8
HALT:   buc  HALT

; shift one more bit into r0: is [r6] above [r7]?
BIT:    lshi 1, r0
        load r10, r6
        load r11, r7
        cmp  r10, r11
        jls  r14
        ori  1, r0
        juc  r14

WINNER: .word L1            ; 000
        .word L3            ; 001
        .word L2            ; 010
        .word L2            ; 011
        .word L1            ; 100
        .word L3            ; 101
        .word L1            ; 110

L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0
        .end

; Forgets to update the largest value after the first comparison.
        .org 0x0200
L1:     .word 5
L2:     .word 9
L3:     .word 7
L4:     .word 0

ENTER:  .move_word L1, r1
        .move_word L2, r2
        .move_word L3, r3
        .move_word L4, r4
        load r5, r1
        load r6, r2
        load r7, r3
        cmp  r5, r6
        bhi  FIRST              ; is L1 ahead of L2?
        mov  r2, r1
FIRST:  cmp  r5, r7
        bhi  SAVE               ; is the winner ahead of L3?
        mov  r3, r1
        mov  r7, r5
SAVE:   stor r1, r4
        .end

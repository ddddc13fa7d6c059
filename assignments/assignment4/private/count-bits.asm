; Counts the set bits of a word, in a subroutine.
RIGHT:  .equ -1
        .org 0x200
COUNT:  movi 0, r0
MORE:   cmpi 0, r1
        jeq rE
        mov r1, r2
        andi 0b1, r2
        add r2, r0
        lshi RIGHT, r1
        buc MORE

        .org 0
ENTER:  .move_word 0xC35A, r1
        .move_word COUNT, rA
        jal rE, rA
HALT:   buc HALT
        .end

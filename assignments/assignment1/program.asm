; Counts the readings that have an odd number of bits set.
STEP:   .equ -1
        .org 0x0140
ENTER:  .move_word DATA, r2     ; the next reading
        movi 4, r3              ; readings left
        xor r6, r6              ; the count
NEXT:   load r1, r2
        .move_word PARITY, rC
        jal rE, rC
        add r0, r6
        addi 1, r2
        addi STEP, r3
        cmpi 0, r3
        bne NEXT
        .move_word COUNT, r2
        stor r6, r2
DONE:   buc DONE

; Leaves the parity of r1 in r0.
PARITY: movi 0, r0
BIT:    cmpi 0, r1
        beq LEAVE
        mov r1, rA
        andi 0b1, rA
        xor rA, r0
        lshi -1, r1
        buc BIT
LEAVE:  juc rE

        .org 0x8A20
DATA:   .word 0x5C1D
        .word 300
        .word -46
        .word LEAVE
COUNT:  .word 0
        .end

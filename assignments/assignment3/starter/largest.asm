; Store in L4 the address of the largest of L1, L2 and L3, read as unsigned numbers.
        .org 0xF000
L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0

ENTER:  ; your code goes here

        .end

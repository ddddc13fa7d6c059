K: .equ 0b101
 .org 0x7FFE
A: .word -2 ; data
B: .equ *
ENTER: .move_word A, rA
 lshi -3, r1
 stor r1, r10
 cmpi K, r2
 bne ENTER
 jal r7, r8
 .end

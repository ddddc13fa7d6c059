; The code runs across word 0x8000, where a type 04 record is needed.
        .org 0x7FFE
ENTER:  movi 0x11, r1
        lui 0x22, r2
        mov r1, r3
        movi 0x44, rF
        .end

. Multiplies 1 * 2 * ... * N into RESULT.
FACT    START   2000
FIRST   LDA     ONE
        STA     RESULT
        LDA     N
AGAIN   COMP    ONE
        JGT     TIMES
        RSUB
TIMES   STA     FACTOR
        MUL     RESULT
        STA     RESULT
        LDA     FACTOR
        SUB     ONE
        J       AGAIN

N       WORD    6
ONE     WORD    1
FACTOR  RESW    1
RESULT  RESW    1
        END     FIRST

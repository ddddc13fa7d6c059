. rot13
ROT13   START   1000
LOOP    TD      INDEV
        JEQ     LOOP
        LDA     ZERO
        RD      INDEV
        COMP    ZERO
        JEQ     DONE
. capitals
        COMP    BIGA
        JLT     PRINT
        COMP    BIGN
        JLT     PLUS
        COMP    BIGZ
        JLT     MINUS
        JEQ     MINUS
. small letters
        COMP    SMALLA
        JLT     PRINT
        COMP    SMALLN
        JLT     PLUS
        COMP    SMALLZ
        JGT     PRINT
MINUS   SUB     NUM
        J       PRINT
PLUS    ADD     NUM
PRINT   STA     TEMP
WAIT    TD      OUTDEV
        JEQ     WAIT
        LDA     TEMP
        WD      OUTDEV
        J       LOOP
DONE    J       DONE
INDEV   BYTE    X'F1'
OUTDEV  BYTE    X'05'
ZERO    WORD    0
NUM     WORD    13
BIGA    WORD    65
BIGN    WORD    78
BIGZ    WORD    90
SMALLA  WORD    97
SMALLN  WORD    110
SMALLZ  WORD    122
TEMP    RESW    1
        END     LOOP

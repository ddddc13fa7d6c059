. Adds up a table of words.
SUM     START   5C0
FIRST   LDA     TOTAL
        LDX     OFFSET
        ADD     TABLE,X
        STA     TOTAL
        LDA     OFFSET
        SUB     THREE
        STA     OFFSET
        COMP    BEFORE
        JGT     FIRST
        LDA     TOTAL
        STA     RESULT
        RSUB
RESULT  RESW    1
TABLE   WORD    250
        WORD    -4000
        WORD    8000000
OFFSET  WORD    6
THREE   WORD    3
BEFORE  WORD    -3
TOTAL   WORD    0
        END

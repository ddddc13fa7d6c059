. Writes a text to a device, one byte at a time.
HELLO   START   1000
FIRST   LDX     ZERO
WAIT    TD      SCREEN          is the device ready?
        JEQ     WAIT
        LDCH    TEXT,X
        WD      SCREEN
        TIX     LENGTH          X = X + 1, compared with LENGTH
        JLT     WAIT
        RSUB

ZERO    WORD    0
LENGTH  WORD    11
TEXT    BYTE    C'HELLO, SIC!'
SCREEN  BYTE    X'01'
        END     FIRST

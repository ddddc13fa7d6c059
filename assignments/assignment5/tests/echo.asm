. Reads a line, and writes it after a prompt character.
ECHO    START   1A00
MARK    BYTE    C'>'
INPUT   BYTE    X'F1'
OUTPUT  BYTE    X'05'
MAIN    LDX     ZERO
        LDA     ZERO
READ    TD      INPUT
        JEQ     READ            . not ready yet
        RD      INPUT
        STCH    LINE,X
        TIX     LIMIT
        COMP    FEED
        JGT     READ
        STX     LENGTH
        LDCH    MARK
        WD      OUTPUT
        LDX     ZERO
WRITE   LDCH    LINE,X
        WD      OUTPUT
        TIX     LENGTH
        JLT     WRITE
        RSUB
LINE    RESB    80
LENGTH  RESW    1
ZERO    WORD    0
FEED    WORD    10
LIMIT   WORD    80
        END     MAIN

. One sum, through each format and way of addressing.
MODES   START   0
FIRST   LDA     #5              immediate
        ADD     NEAR            relative to the program counter
        ADD     @POINT          indirect
        LDX     #3
        ADD     NEAR,X          indexed
        +ADD    FAR             format 4 reaches anywhere
        +LDB    #FAR
        BASE    FAR
        ADD     FAR             relative to B
        RMO     A,S             format 2: registers only
        STS     TOTAL
        RSUB

TOTAL   RESW    1
NEAR    WORD    10
SECOND  WORD    20
POINT   WORD    SECOND
        RESB    5000
FAR     WORD    100
        END     FIRST

CLAMPS   START   0
FIRST    LDA     COUNT
         MUL     #3
         RMO     A,T
         CLEAR   X
         CLEAR   S
LOOP     LDA     TABLE,X
         JSUB    CLAMP
         STA     TABLE,X
         ADDR    A,S
         LDA     #3
         ADDR    A,X
         COMPR   X,T
         JLT     LOOP
         STS     TOTAL
HALT     J       HALT
CLAMP    COMP    LOW
         JGT     UPPER
         LDA     LOW
UPPER    COMP    HIGH
         JLT     RETURN
         LDA     HIGH
RETURN   RSUB
COUNT    WORD    4
LOW      WORD    10
HIGH     WORD    50
TOTAL    RESW    1
TABLE    RESW    8
         END     FIRST

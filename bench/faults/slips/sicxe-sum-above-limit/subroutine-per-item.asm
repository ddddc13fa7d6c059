. adds up the items that are greater than LIMIT
ABOVE    START   0
FIRST    LDA     #0
         STA     TOTAL
         LDA     COUNT
         MUL     #3
         RMO     A,T
         LDS     #3
         CLEAR   X

LOOP     COMPR   X,T
         JEQ     HALT
         LDA     ITEMS,X
         JSUB    CHECK
         ADDR    S,X
         J       LOOP
HALT     J       HALT

. adds A to TOTAL if it is big enough
CHECK    COMP    LIMIT
         JLT     BACK
         JEQ     BACK
         ADD     TOTAL
         STA     TOTAL
BACK     RSUB

COUNT    WORD    0
LIMIT    WORD    0
TOTAL    RESW    1
ITEMS    RESW    10
         END     FIRST

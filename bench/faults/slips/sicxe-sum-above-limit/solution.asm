. Goes from the last item to the first, with the sum in S.
SUM      START   0
         CLEAR   S
         LDT     LIMIT
         LDA     COUNT
         MUL     #3
NEXT     SUB     #3
         COMP    #0
         JLT     OUT
         RMO     A,X
         LDB     ITEMS,X
         COMPR   B,T
         JGT     TAKE
         J       NEXT
TAKE     ADDR    B,S
         J       NEXT
OUT      STS     TOTAL
         RSUB
COUNT    RESW    1
LIMIT    RESW    1
TOTAL    RESW    1
ITEMS    RESW    10
         END

. PTR points at the current word and X counts the words done.
LIMITS   START   1000
BEGIN    STL     SAVEL
         LDA     #0
         STA     TOTAL
         LDA     #TABLE
         STA     PTR
         LDX     #0

EACH     JSUB    FIX1
         LDA     TOTAL
         ADD     @PTR
         STA     TOTAL
         LDA     PTR
         ADD     #3
         STA     PTR
         TIX     COUNT
         JLT     EACH

         LDL     SAVEL
         RSUB

. Brings the word at PTR into range.
FIX1     LDS     @PTR
         LDT     LOW
         COMPR   S,T
         JLT     CHANGE
         LDT     HIGH
         COMPR   S,T
         JGT     CHANGE
         RSUB
CHANGE   STT     @PTR
         RSUB

SAVEL    RESW    1
PTR      RESW    1
TABLE    WORD    5,20,70,50,0,0,0,0
COUNT    WORD    4
LOW      WORD    10
HIGH     WORD    50
TOTAL    RESW    1
         END     BEGIN

. Start with a table that maps every byte to itself, swap the two halves
. of each alphabet in it, and then translating is just one lookup.
CIPHER   START   2000
FIRST    STL     BACK
         LDX     =0
SAME     STX     HERE
         LDA     HERE
         STCH    MAP,X
         TIX     =256
         JLT     SAME

         LDA     =65             capitals
         JSUB    HALVES
         LDA     =97             lower case
         JSUB    HALVES

PUMP     LDA     =0
         RD      SOURCE
         COMP    =0
         JEQ     LEAVE
         STA     HERE
         LDX     HERE
         LDCH    MAP,X
         WD      SINK
         J       PUMP
LEAVE    LDL     BACK
         RSUB

. Swaps the 13 entries from A on with the 13 that follow them.
HALVES   STA     HERE
         LDX     HERE
         ADD     =13
         STA     LIMIT
PAIR     LDCH    MAP,X
         STCH    HOLD
         LDCH    MAP+13,X
         STCH    MAP,X
         LDCH    HOLD
         STCH    MAP+13,X
         TIX     LIMIT
         JLT     PAIR
         RSUB

SOURCE   BYTE    X'F1'
SINK     BYTE    X'05'
BACK     RESW    1
HERE     RESW    1
LIMIT    RESW    1
HOLD     RESB    1
MAP      RESB    256
         END     FIRST

. Read the whole input first, then convert and write it.
CIPHER   START   0
MAIN     STL     RETADR
         LDX     =0
READ     LDA     =0
         RD      INDEV
         COMP    =0
         JEQ     ENDIN
         STCH    BUF,X
         TIX     =1001
         JLT     READ
ENDIN    STX     LEN
         LDA     LEN
         COMP    =0
         JEQ     QUIT

         LDX     =0
WRITE    LDA     =0
         LDCH    BUF,X
         STA     CH
         LDA     =65
         JSUB    TURN
         LDA     =97
         JSUB    TURN
         LDA     CH
         WD      OUTDEV
         TIX     LEN
         JLT     WRITE
QUIT     LDL     RETADR
         RSUB

. Rotates CH if it is in the alphabet whose first letter is in A.
TURN     STA     ALPHA
         LDA     CH
         SUB     ALPHA
         COMP    =0
         JLT     BACK
         COMP    =25
         JGT     BACK
         ADD     =13
         COMP    =26
         JLT     NOWRAP
         SUB     =26
NOWRAP   ADD     ALPHA
         STA     CH
BACK     RSUB

INDEV    BYTE    X'F1'
OUTDEV   BYTE    X'05'
         LTORG
RETADR   RESW    1
LEN      RESW    1
CH       RESW    1
ALPHA    RESW    1
BUF      RESB    1001
         END     MAIN

. Rotates capitals only.
ROT13    START   1000
NEXT     TD      INDEV
         JEQ     NEXT
         RD      INDEV
         COMP    ZERO
         JEQ     DONE
         STA     CHAR
         COMP    FIRST
         JLT     KEEP
         COMP    LAST
         JGT     KEEP
         COMP    MIDDLE
         JGT     BACK
         LDA     CHAR
         ADD     SHIFT
         J       WRITE
BACK     LDA     CHAR
         SUB     SHIFT
         J       WRITE
KEEP     LDA     CHAR
WRITE    TD      OUTDEV
         JEQ     WRITE
         WD      OUTDEV
         J       NEXT
DONE     J       DONE
INDEV    BYTE    X'F1'
OUTDEV   BYTE    X'05'
ZERO     WORD    0
BIT5     WORD    32
FIRST    WORD    65
MIDDLE   WORD    77
LAST     WORD    90
SHIFT    WORD    13
CHAR     RESW    1
         END     NEXT

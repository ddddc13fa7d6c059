. Writes the end marker.
ROT13    START   1000
NEXT     TD      INDEV
         JEQ     NEXT
         RD      INDEV
         COMP    ZERO
         JEQ     DONE
         STA     CHAR
         OR      BIT5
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
DONE     WD      OUTDEV
STOP     J       STOP
INDEV    BYTE    X'F1'
OUTDEV   BYTE    X'05'
ZERO     WORD    0
BIT5     WORD    32
FIRST    WORD    97
MIDDLE   WORD    109
LAST     WORD    122
SHIFT    WORD    13
CHAR     RESW    1
         END     NEXT

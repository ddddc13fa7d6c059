. ROT13: a-m go up by 13, n-z go down by 13
ROT13    START   1000
READ     TD      INDEV
         JEQ     READ
         LDA     ZERO
         RD      INDEV
         COMP    ZERO
         JEQ     DONE
. capitals
         COMP    BIGA
         JLT     WRITE
         COMP    BIGN
         JLT     UP
         COMP    PASTZ
         JLT     DOWN
. small letters
         COMP    SMALLA
         JLT     WRITE
         COMP    SMALLN
         JLT     UP
         COMP    SMALLZ
         JGT     WRITE
DOWN     SUB     THIRT
         J       WRITE
UP       ADD     THIRT
WRITE    TD      OUTDEV
         JEQ     WRITE
         WD      OUTDEV
         J       READ
DONE     J       DONE

ZERO     WORD    0
THIRT    WORD    13
BIGA     WORD    65
BIGN     WORD    78
PASTZ    WORD    91
SMALLA   WORD    97
SMALLN   WORD    110
SMALLZ   WORD    122
INDEV    BYTE    X'F1'
OUTDEV   BYTE    X'05'
         END     READ

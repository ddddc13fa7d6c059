. ROT13: each half of each alphabet is moved up or down.
ROT      START   2000
FIRST    LDA     ZERO
WAITIN   TD      INP
         JEQ     WAITIN
         RD      INP
         COMP    ZERO
         JEQ     FINISH

. capitals
         COMP    BIGA
         JLT     PUT
         COMP    BIGN
         JLT     UP
         COMP    BIGZ
         JGT     SMALL
         J       DOWN

. small letters
SMALL    COMP    LITA
         JLT     PUT
         COMP    LITZ
         JGT     PUT
         COMP    LITM
         JGT     DOWN

UP       ADD     SHIFT
         J       PUT
DOWN     SUB     SHIFT
PUT      TD      OUTP
         JEQ     PUT
         WD      OUTP
         J       FIRST
FINISH   J       FINISH

ZERO     WORD    0
SHIFT    WORD    13
BIGA     WORD    65
BIGN     WORD    78
BIGZ     WORD    90
LITA     WORD    97
LITM     WORD    109
LITZ     WORD    122
INP      BYTE    X'F1'
OUTP     BYTE    X'05'
         END     FIRST

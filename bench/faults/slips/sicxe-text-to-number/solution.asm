NUMBER   START   0
         CLEAR   X
         CLEAR   S
         LDT     #10
         LDB     #1
NEXT     CLEAR   A
         LDCH    TEXT,X
         COMP    #45
         JLT     DONE
         JGT     DIGIT
         LDB     MINUS
         J       STEP
DIGIT    SUB     #48
         MULR    T,S
         ADDR    A,S
STEP     TIXR    T
         J       NEXT
DONE     MULR    B,S
         STS     VALUE
         RSUB
MINUS    WORD    -1
VALUE    RESW    1
TEXT     RESB    8
         END

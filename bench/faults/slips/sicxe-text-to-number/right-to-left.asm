. Turns the decimal text in TEXT (ended by 00, maybe with a minus) into VALUE.
. Finds the end first, then goes backwards with a place value.
ATOI     START   0
MAIN     JSUB    LENGTH
         CLEAR   S               S = the number so far
         LDT     #1              T = place value

DIGIT    RMO     X,A
         COMP    #0
         JEQ     STORE
         SUB     #1
         RMO     A,X
         CLEAR   A
         LDCH    TEXT,X
         COMP    #45             minus sign
         JEQ     NEGATE
         SUB     #48
         MULR    T,A
         ADDR    A,S
         LDA     #10
         MULR    A,T
         J       DIGIT

NEGATE   CLEAR   A
         SUBR    S,A
         RMO     A,S
STORE    STS     VALUE
HALT     J       HALT

. X = number of characters in TEXT
LENGTH   CLEAR   X
         CLEAR   A
SCAN     LDCH    TEXT,X
         COMP    #0
         JEQ     FOUND
         TIX     #8
         JLT     SCAN
FOUND    RSUB

TEXT     RESB    8
VALUE    RESW    1
         END     MAIN

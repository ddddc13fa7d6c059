. Counts the bytes of the input, and prints the last digit.
COUNT   START   0
FIRST   CLEAR   X
        CLEAR   A
NEXT    RD      KEYS            gives 0 at the end
        COMP    #0
        JEQ     REPORT
        TIXR    A               X = X + 1
        J       NEXT
REPORT  STX     LENGTH
        LDA     LENGTH
        DIV     #10
        MUL     #10
        SUBR    A,X             X = the remainder
        LDA     #48             the digit 0
        ADDR    X,A
        WD      SCREEN
        RSUB

LENGTH  RESW    1
KEYS    BYTE    X'00'
SCREEN  BYTE    X'01'
        END     FIRST

. Looks each byte up in a table of letters, and returns to its caller at the end.
LOOKUP   START   0
READ     LDA     NONE
         RD      IN
         COMP    NONE
         JEQ     FINISH
         STA     BYTEIN
         LDX     NONE
SEARCH   LDCH    PLAIN,X
         COMP    BYTEIN
         JEQ     FOUND
         TIX     COUNT
         JLT     SEARCH
         LDA     BYTEIN
         J       PUT
FOUND    LDCH    CODED,X
PUT      WD      OUT
         J       READ
FINISH   RSUB
PLAIN    BYTE    C'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
CODED    BYTE    C'nopqrstuvwxyzabcdefghijklmNOPQRSTUVWXYZABCDEFGHIJKLM'
COUNT    WORD    52
NONE     WORD    0
IN       BYTE    X'F1'
OUT      BYTE    X'05'
BYTEIN   RESW    1
         END     READ

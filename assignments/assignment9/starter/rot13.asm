. Reads bytes from INDEV until one is 00, and writes each to OUTDEV with its letters rotated by 13.
ROT13    START   1000
. your code goes here
DONE     J       DONE
INDEV    BYTE    X'F1'
OUTDEV   BYTE    X'05'
         END

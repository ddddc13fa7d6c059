.c
        add r1 r0 #1000
.e

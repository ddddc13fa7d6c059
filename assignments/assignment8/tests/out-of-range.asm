.c
        add r1 r0 #100000
.e

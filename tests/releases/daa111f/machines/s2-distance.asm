.c
        ld r1 #7
        popc r2 r1
        trap print r2
        trap stop r0
.e

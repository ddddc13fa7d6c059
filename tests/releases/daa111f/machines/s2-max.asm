.c
        ld r1 #-7
        ld r2 #5
        max r3 r1 r2            ;; the same word as: xx 31 r3 r1 r2 13
        trap print r3
        trap stop r0
.e

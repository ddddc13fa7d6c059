.s
base 4 k -9
.a 10
.c
:top ld r1 @k base ;; data
 st +r1 r2 r3
 add r1 r2 #k
 xx 31 r1 r2 r3 1
 jmp le top
 trap stop r0
.w 1 top k
.e

;; A subroutine prints text that ends with a 0.
.c
        ld r1 #text
        jal r31 say             ;; r31 keeps the way back
        trap stop r0

:say    ld r2 @0 r1
        or r0 r2 r2             ;; sets the flags from r2
        jmp eq back
        trap printc r2
        add r1 r1 #1
        jmp always say
:back   jr r31

.w
:text   72 101 108 108 111 33 0
.e

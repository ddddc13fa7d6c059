;; Print the prime factors of number, smallest first, each followed by a space.
.c
        ld r10 number
        ld r11 #2           ;; the factor to try

:check  sub r0 r10 #1
        jmp le end
        add r1 r10 r0
        add r2 r11 r0
        jal r31 mod
        or r0 r1 r0
        jmp eq found
        add r11 r11 #1
        jmp always check

:found  trap print r11
        ld r5 #32
        trap printc r5
        div r10 r10 r11
        jmp always check

:end    trap stop r0

;; r1 = r1 mod r2
:mod    div r3 r1 r2
        mul r3 r3 r2
        sub r1 r1 r3
        jr r31
.w
:number 60
.e

;; Stores and prints the factorial of a number.
.a 100
:number .w 6
:result 0
.a 0
.c
        ld r1 number
        jal link factorial
        st result r2
        trap print r2
        trap stop r0
:factorial
        ld r2 #1
:more   sub r0 r1 #1
        jmp le back
        mul r2 r2 r1
        add r1 r1 #-1
        jmp always more
:back   jr link
.s
link 31
.e

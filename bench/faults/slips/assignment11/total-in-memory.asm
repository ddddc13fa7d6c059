;; hamming distance
.c
ld r1 #0 ;; i
:loop
ld r2 size
sub r3 r1 r2
jmp ge finish

ld r4 #sent
add r4 r4 r1
ld r5 @0 r4
ld r4 #received
add r4 r4 r1
ld r6 @0 r4
xor r7 r5 r6
popc r8 r7

ld r9 total
add r9 r9 r8
st total r9
add r1 r1 #1
jmp always loop

:finish
ld r9 total
trap print r9
trap stop r0
.w
:size 3
:sent 12 7 0 0 0 0 0 0
:received 10 7 255 0 0 0 0 0
:total 0
.e

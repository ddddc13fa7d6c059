; largest of 3
.org 0xF000
L1: .word 0xA0A0
L2: .word 0xAA0A
L3: .word 0x0A0A
L4: .word 0

ENTER:
.move_word L1, r1
load r2, r1
.move_word L2, r1
load r3, r1
.move_word L3, r1
load r4, r1

; is it the first one
cmp r2, r3
blo notfirst
cmp r2, r4
blo notfirst
.move_word L1, r5
buc save

notfirst:
; is it the second one
cmp r3, r4
blo third
.move_word L2, r5
buc save

third:
.move_word L3, r5

save:
.move_word L4, r1
stor r5, r1
stop: buc stop
.end

# found = 0; for (p = items; p != items + length; p++) if (*p == key) found++;
.data
length: 6
key:    7
found:  0
limit:  0
items:  .space 16

.code
        ldi r0, found
        ldi r1, 0
        st  r0, r1

        ldi r0, length
        ld  r1, r0
        ldi r4, items
        add r1, r1, r4
        ldi r0, limit
        st  r0, r1

loop:   ldi r0, limit
        ld  r1, r0
        sub r1, r1, r4
        jz  done

        ld  r2, r4
        ldi r0, key
        ld  r3, r0
        sub r2, r2, r3
        jz  hit
        jmp next

hit:    ldi r0, found
        ld  r1, r0
        inc r1
        st  r0, r1

next:   inc r4
        jmp loop

done:   jmp done

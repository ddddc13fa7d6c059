# Assume that every item matches, then strike off the ones that do not.
# Walks from the back. Adding -key gives 0 exactly on a match.
.code
        ldi r7, key
        ld  r7, r7
        not r7, r7
        inc r7              # r7 = -key

        ldi r6, length
        ld  r6, r6          # r6 = items still believed to match
        ldi r5, items
        add r4, r5, r6      # r4 = just past the last item

back:   xor r0, r4, r5      # at the front yet?
        jz  report
        dec r4
        ld  r3, r4
        add r3, r3, r7
        jz  back
        dec r6
        jmp back

report: ldi r1, found
        st  r1, r6
rest:   jmp rest

.data
        items:  .space 16
        found:  0
        key:    7
        length: 6

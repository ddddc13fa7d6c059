; Remove repeats from the sorted array at $1 (length $2). New length in $3.
; Whenever two neighbours are equal, the rest moves down one place.
unique:
        lis $11
        .word 1
        lis $14
        .word 4
        add $3, $2, $0
        add $5, $11, $0         ; i = 1

outer:
        slt $6, $5, $3
        beq $6, $0, finished
        mult $5, $14
        mflo $7
        add $7, $7, $1          ; address of a[i]
        lw $8, 0($7)
        lw $9, -4($7)
        beq $8, $9, remove
        add $5, $5, $11
        beq $0, $0, outer

remove:
        sub $3, $3, $11
        add $10, $5, $0         ; j = i
shift:
        beq $10, $3, outer
        lw $8, 4($7)
        sw $8, 0($7)
        add $7, $7, $14
        add $10, $10, $11
        beq $0, $0, shift

finished:
        jr $31

; $3 = the sum of gcd(element, 60) over the array
        add $29, $31, $0
        add $3, $0, $0
        lis $4
        .word 4
        lis $11
        .word 1
        lis $12
        .word gcd
loop:   beq $2, $0, done
        lw $5, 0($1)
        lis $6
        .word 60
        jalr $12
        add $3, $3, $5
        add $1, $1, $4
        sub $2, $2, $11
        beq $0, $0, loop
done:   jr $29

; $5 = gcd($5, $6)
gcd:    divu $5, $6
        add $5, $6, $0
        mfhi $6
        bne $6, $0, gcd
        jr $31

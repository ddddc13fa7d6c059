; Divides as signed.
digitsum:
        sw   $31, -4($30)
        sw   $1, -8($30)
        sw   $4, -12($30)
        sw   $5, -16($30)
        lis  $5
        .word 16
        sub  $30, $30, $5

        add  $3, $0, $0
        beq  $1, $0, done
        lis  $5
        .word 10
        div  $1, $5
        mfhi $4
        mflo $1
        lis  $5
        .word digitsum
        jalr $5
        add  $3, $3, $4

done:   lis  $5
        .word 16
        add  $30, $30, $5
        lw   $5, -16($30)
        lw   $4, -12($30)
        lw   $1, -8($30)
        lw   $31, -4($30)
        jr   $31

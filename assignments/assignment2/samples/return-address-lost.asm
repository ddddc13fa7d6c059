; The inner procedure does not restore $31 after its call.
digitsum:
        sw   $1, -4($30)
        sw   $2, -8($30)
        sw   $6, -12($30)
        sw   $7, -16($30)
        sw   $31, -20($30)
        lis  $7
        .word 20
        sub  $30, $30, $7
        lis  $6
        .word 10
        lis  $2
        .word inner
        jalr $2
        lis  $7
        .word 20
        add  $30, $30, $7
        lw   $1, -4($30)
        lw   $2, -8($30)
        lw   $6, -12($30)
        lw   $7, -16($30)
        lw   $31, -20($30)
        jr   $31

inner:  sltu $3, $1, $6
        beq  $3, $0, split
        add  $3, $1, $0
        jr   $31
split:  divu $1, $6
        mfhi $3
        sw   $3, -4($30)
        sw   $31, -8($30)
        sub  $30, $30, $7
        mflo $1
        jalr $2
        add  $30, $30, $7
        lw   $1, -4($30)
        add  $3, $3, $1
        jr   $31

; The wrapper sets up the constants, and walk adds the digits into $3.
digitsum:
        sw   $4, -4($30)
        lis  $4
        .word 4
        sub  $30, $30, $4
        sw   $31, -4($30)
        sub  $30, $30, $4
        sw   $20, -4($30)
        sub  $30, $30, $4
        sw   $21, -4($30)
        sub  $30, $30, $4

        lis  $20
        .word 10
        lis  $21
        .word walk
        add  $3, $0, $0
        jalr $21

        add  $30, $30, $4
        lw   $21, -4($30)
        add  $30, $30, $4
        lw   $20, -4($30)
        add  $30, $30, $4
        lw   $31, -4($30)
        add  $30, $30, $4
        lw   $4, -4($30)
        jr   $31

walk:   bne  $1, $0, more
        jr   $31
more:   sub  $30, $30, $4
        sw   $31, 0($30)
        sub  $30, $30, $4
        sw   $1, 0($30)
        divu $1, $20
        mfhi $1
        add  $3, $3, $1
        mflo $1
        jalr $21
        lw   $1, 0($30)
        add  $30, $30, $4
        lw   $31, 0($30)
        add  $30, $30, $4
        jr   $31

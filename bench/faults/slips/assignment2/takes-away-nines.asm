; Trick: digitsum(n) = n - 9 * (n/10 + n/100 + n/1000 + ...)
; e.g. 472 - 9 * (47 + 4) = 13. No remainders needed!

digitsum:
    sw   $31, -4($30)
    sw   $1, -8($30)
    sw   $20, -12($30)
    sw   $21, -16($30)
    sw   $22, -20($30)
    lis  $20
    .word 20
    sub  $30, $30, $20

    lis  $21                ; constants for tenths
    .word 10
    lis  $22
    .word tenths
    jalr $22

    lis  $21
    .word 9
    multu $3, $21
    mflo $3
    add  $30, $30, $20
    lw   $1, -8($30)
    sub  $3, $1, $3
    lw   $22, -20($30)
    lw   $21, -16($30)
    lw   $20, -12($30)
    lw   $31, -4($30)
    jr   $31

; $3 = $1/10 + $1/100 + ...   (destroys $1; frame size is in $20)
tenths:
    add  $3, $0, $0
    bne  $1, $0, deeper
    jr   $31
deeper:
    divu $1, $21
    mflo $1
    sub  $30, $30, $20
    sw   $31, 0($30)
    sw   $1, 4($30)
    jalr $22
    lw   $1, 4($30)
    lw   $31, 0($30)
    add  $30, $30, $20
    add  $3, $3, $1
    jr   $31

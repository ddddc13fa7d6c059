; digitsum: $3 = the sum of the decimal digits of $1, read as unsigned.
; Every register but $3 must be as it was when the procedure returns.
digitsum:
        ; your code goes here
        jr   $31

.code
        ldi 1 7000

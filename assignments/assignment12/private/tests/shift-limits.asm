; Counts at and past the word's width, and ones that wrap to a small count in 5 or 8 bits.
ENTER:  .move_word 0x8421, r1
        .move_word 15, r2
        lsh r2, r1
        .move_word 0x8421, r1
        .move_word 16, r2
        lsh r2, r1
        .move_word 0x8421, r1
        .move_word -15, r2
        lsh r2, r1
        .move_word 0x8421, r1
        .move_word -16, r2
        lsh r2, r1
        .move_word 0x8421, r1
        .move_word 32, r2
        lsh r2, r1
        .move_word 0x8421, r1
        .move_word -33, r2
        lsh r2, r1
        .move_word 0x8421, r1
        .move_word 257, r2
        lsh r2, r1
        .move_word 0x8421, r1
        .move_word -32768, r2
        lsh r2, r1
        .end

;; Print the number of bits in which the first `size` words of `sent` and `received` differ.
.c
        ;; your code goes here
        trap stop r0
.w
:size     3
:sent     12 7 0 0 0 0 0 0
:received 10 7 255 0 0 0 0 0
.e

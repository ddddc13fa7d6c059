.word 1
.word 258

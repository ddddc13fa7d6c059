.word 1
.word

; A source need not hold any word.

version: 1
overrides:
  not-doubled:
    score: 105
    extraCredit: true
    comment: Your second upload was the one to grade.
    reason: Agreed in office hours.
  right:
    comment: Well done.
    reason: A comment alone.

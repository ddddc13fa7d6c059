version: 1
title: Seconds to hours, minutes and seconds
grader: program
machine: cr16
solution: solution.asm
maxSteps: 20000
# Split the unsigned word TOTAL, a number of seconds, into the words HOURS, MINS and SECS.
groups:
  - name: Clock time
    points: 10
    tests:
      - name: Examples
        cases:
          - { set: { memory: { TOTAL: 3725 } }, expect: { memory: { HOURS: 1, MINS: 2, SECS: 5 } } }
          - { set: { memory: { TOTAL: 59 } }, expect: { memory: { HOURS: 0, MINS: 0, SECS: 59 } } }
          - { set: { memory: { TOTAL: 120 } }, expect: { memory: { HOURS: 0, MINS: 2, SECS: 0 } } }
      - name: Random times
        random: { count: 15 }
        set: { memory: { TOTAL: { random: [0, 65535] } } }
        expect: { memory: { HOURS: { from: solution }, MINS: { from: solution }, SECS: { from: solution } } }
      - name: Limits
        hidden: true
        cases:
          - { set: { memory: { TOTAL: 3600 } }, expect: { memory: { HOURS: 1, MINS: 0, SECS: 0 } } }
          - { set: { memory: { TOTAL: 65535 } }, expect: { memory: { HOURS: 18, MINS: 12, SECS: 15 } } }

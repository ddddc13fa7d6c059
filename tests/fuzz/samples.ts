/** For each machine, a source that uses most of its grammar. */
export const SOURCES = {
  cr16: `K: .equ 0b101
 .org 0x7FFE
A: .word -2 ; data
B: .equ *
ENTER: .move_word A, rA
 lshi -3, r1
 stor r1, r10
 cmpi K, r2
 bne ENTER
 jal r7, r8
 .end
`,
  mips: `.import far
.export top
top: a: lis $1
.word far
.word a
lw $2, -4($30) ; data
beq $1, $0, top
bne $1, $2, 0xffff
divu $1, $2
jr $31
`,
  reptile: `.data
 n: 0x10
 list: .space 3
 spare:
.code
top ldi 0, list // data
 st r0 1
 sub 1 2 3
 jz top
end: jmp end
`,
  s2: `.s
base 4 k -9
.a 10
.c
:top ld r1 @k base ;; data
 st +r1 r2 r3
 add r1 r2 #k
 xx 31 r1 r2 r3 1
 jmp le top
 trap stop r0
.w 1 top k
.e
`,
  sic: `P START 100
N EQU (B-A)/3+1
GO LDA =C'A B' comment
 STCH A, X
 LTORG
 USE D
A WORD -1,N
B BYTE X'0F'
 RESW 2
 ORG A
 ORG
 USE
 RSUB
 END GO
`,
  sicxe: `P START 0
 EXTDEF V
 EXTREF Q
GO +LDB #V
 BASE V
 LDF @V
 SHIFTL A,3
 +JSUB Q
 FIX
V WORD V
Q CSECT
 EXTREF V
 +STA V,X
 RSUB
 END GO
`,
};

/** For each platform, the names in a download, one a line. */
export const DOWNLOADS = [
  "first_101_9001_main-1.asm\nsecond_LATE_102_9002_lab.zip\nanon_ab1_9003_text.html",
  "First Student_11_assignsubmission_file_/main.asm\nSecond Student_12_assignsubmission_onlinetext/onlinetext.html",
  "Lab 3_first_attempt_2026-09-20-22-35-01_main.asm\nLab 3_first_attempt_2026-09-20-22-35-01.txt",
  "11-42 - First Student - Sep 20, 2026 741 PM/main.asm\n12-42 - Second - Sep 21, 2026 1035 AM - a.asm\nindex.html",
  "assignment_1_export/submission_5/main.asm\nassignment_1_export/submission_metadata.yml",
  "course-lab3-first/.git/HEAD\ncourse-lab3-first/main.asm\ncourse-lab3-group-2/.git/HEAD\nscores.csv",
];

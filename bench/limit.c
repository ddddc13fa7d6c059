/* What an interpreter can do at best on this hardware: the MIPS of the benchmark's loop, decoded once, with no step
 * budget, no record of what was written and no self-modifying code. Prints the steps taken and $3. */
#include <stdint.h>
#include <stdio.h>

enum { CODE_WORDS = 1024, MEMORY_WORDS = 1 << 22 };
enum { UNKNOWN, ADD, SUB, SLT, SLTU, LIS, JR, BEQ, BNE, LW, SW };

typedef struct {
  uint8_t operation, s, t, d;
  int32_t immediate;
} Instruction;

static const uint8_t BY_OPCODE[64] = {[0x04] = BEQ, [0x05] = BNE, [0x23] = LW, [0x2b] = SW};
static const uint8_t BY_FUNCTION[64] = {[0x20] = ADD, [0x22] = SUB, [0x2a] = SLT, [0x2b] = SLTU, [0x14] = LIS, [0x08] = JR};

static uint32_t memory[MEMORY_WORDS];
static Instruction code[CODE_WORDS];

static void load(FILE *file) {
  uint8_t bytes[4];
  for (int at = 0; at < CODE_WORDS && fread(bytes, 4, 1, file) == 1; at++) {
    uint32_t word = memory[at] = (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
    uint8_t operation = word >> 26 ? BY_OPCODE[word >> 26] : BY_FUNCTION[word & 63];
    code[at] = (Instruction){operation, word >> 21 & 31, word >> 16 & 31, word >> 11 & 31, (int16_t)word};
  }
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file) return 2;
  load(file);

  uint32_t r[32] = {[31] = 4 * CODE_WORDS};
  unsigned long long steps = 0;
  for (uint32_t pc = 0; pc < CODE_WORDS; steps++) {
    const Instruction *i = &code[pc++];
    switch (i->operation) {
      case ADD: r[i->d] = r[i->s] + r[i->t]; break;
      case SUB: r[i->d] = r[i->s] - r[i->t]; break;
      case SLT: r[i->d] = (int32_t)r[i->s] < (int32_t)r[i->t]; break;
      case SLTU: r[i->d] = r[i->s] < r[i->t]; break;
      case LIS: r[i->d] = memory[pc++]; break;
      case JR: pc = r[i->s] / 4; break;
      case BEQ: if (r[i->s] == r[i->t]) pc += i->immediate; break;
      case BNE: if (r[i->s] != r[i->t]) pc += i->immediate; break;
      case LW: r[i->t] = memory[(r[i->s] + i->immediate) / 4 % MEMORY_WORDS]; break;
      case SW: memory[(r[i->s] + i->immediate) / 4 % MEMORY_WORDS] = r[i->t]; break;
      default: return 1;
    }
    r[0] = 0;
  }
  printf("%llu %u\n", steps, r[3]);
  return 0;
}

"""Turns one parsed line into machine words."""

from syntax import AssemblyError, expect_operands, in_range, is_decimal, is_label, number, register, value

# op rs, rd
REGISTER_FORMS = {
    "and": 0x0010,
    "or": 0x0020,
    "xor": 0x0030,
    "add": 0x0050,
    "sub": 0x0090,
    "cmp": 0x00B0,
    "mov": 0x00D0,
    "lsh": 0x8040,
}

# op v, rd
IMMEDIATE_FORMS = {
    "andi": 0x1000,
    "ori": 0x2000,
    "xori": 0x3000,
    "addi": 0x5000,
    "subi": 0x9000,
    "cmpi": 0xB000,
    "movi": 0xD000,
    "lui": 0xF000,
}

# op r, ra: unlike the register forms, these put their first operand in the high field.
ADDRESS_FORMS = {
    "load": 0x4000,
    "stor": 0x4040,
    "jal": 0x4080,
}

CONDITIONS = ["eq", "ne", "cs", "cc", "hi", "ls", "gt", "le", "fs", "fc", "lo", "hs", "lt", "ge", "uc"]
BRANCHES = {"b" + name: 0xC000 | code << 8 for code, name in enumerate(CONDITIONS)}
JUMPS = {"j" + name: 0x40C0 | code << 8 for code, name in enumerate(CONDITIONS)}


def size_of(line):
    if line.operation in (None, ".org", ".equ", ".end"):
        return 0
    return 2 if line.operation == ".move_word" else 1


def word_value(text, symbols):
    return in_range(value(text, symbols), -32768, 65535) & 0xFFFF


def byte_value(text, symbols):
    return in_range(value(text, symbols), -128, 255) & 0xFF


def shift_field(text, symbols):
    amount = in_range(value(text, symbols), -15, 31)
    # Sign and magnitude: bit 4 means "to the right".
    return 0x10 | -amount if amount < 0 else amount


def displacement(text, address, symbols):
    if is_label(text):
        distance = value(text, symbols) - address
        return in_range(distance, -128, 127) & 0xFF
    if is_decimal(text):
        return in_range(number(text), -128, 127) & 0xFF
    return in_range(number(text), 0, 0xFF)


def encode_instruction(line, symbols):
    name = line.operation
    if name in REGISTER_FORMS:
        source, destination = expect_operands(line, 2)
        return REGISTER_FORMS[name] | register(destination) << 8 | register(source)
    if name in IMMEDIATE_FORMS:
        immediate, destination = expect_operands(line, 2)
        return IMMEDIATE_FORMS[name] | register(destination) << 8 | byte_value(immediate, symbols)
    if name in ADDRESS_FORMS:
        data, pointer = expect_operands(line, 2)
        return ADDRESS_FORMS[name] | register(data) << 8 | register(pointer)
    if name == "lshi":
        amount, destination = expect_operands(line, 2)
        return 0x8000 | register(destination) << 8 | shift_field(amount, symbols)
    if name in BRANCHES:
        (target,) = expect_operands(line, 1)
        return BRANCHES[name] | displacement(target, line.address, symbols)
    if name in JUMPS:
        (target,) = expect_operands(line, 1)
        return JUMPS[name] | register(target)
    raise AssemblyError(f"unknown operation '{name}'")


def encode_move_word(line, symbols):
    constant, destination = expect_operands(line, 2)
    high, low = divmod(word_value(constant, symbols), 0x100)
    field = register(destination) << 8
    return [IMMEDIATE_FORMS["lui"] | field | high, IMMEDIATE_FORMS["ori"] | field | low]


def encode(line, symbols):
    if size_of(line) == 0:
        return []
    if line.operation == ".word":
        (constant,) = expect_operands(line, 1)
        return [word_value(constant, symbols)]
    if line.operation == ".move_word":
        return encode_move_word(line, symbols)
    return [encode_instruction(line, symbols)]

"""Splits source lines into their parts and reads single operands."""

import re

LABEL = re.compile(r"[A-Z][A-Z0-9]*")
REGISTER = re.compile(r"r[0-9A-F]")
DECIMAL = re.compile(r"-?[0-9]+")
HEX = re.compile(r"0x[0-9A-Fa-f]+")
BINARY = re.compile(r"0b[01]+")


class AssemblyError(Exception):
    pass


class Line:
    """One source line. Pass 1 fills in its address and pass 2 its words."""

    def __init__(self, text):
        self.text = text
        self.label = None
        self.operation = None
        self.operands = []
        self.address = 0
        self.words = []


def parse_line(text):
    line = Line(text)
    code = text.split(";")[0].strip()
    if ":" in code:
        line.label, code = code.split(":", 1)
        if not is_label(line.label):
            raise AssemblyError(f"'{line.label}' cannot be a label")
    fields = code.split(None, 1)
    if fields:
        line.operation = fields[0]
    if len(fields) == 2:
        line.operands = [operand.strip() for operand in fields[1].split(",")]
    return line


def expect_operands(line, count):
    if len(line.operands) != count:
        raise AssemblyError(f"{line.operation} takes {count} operand(s), not {len(line.operands)}")
    return line.operands


def is_label(text):
    return LABEL.fullmatch(text) is not None


def is_decimal(text):
    return DECIMAL.fullmatch(text) is not None


def register(text):
    if not REGISTER.fullmatch(text):
        raise AssemblyError(f"'{text}' is not a register")
    return int(text[1:], 16)


def number(text):
    if is_decimal(text):
        return int(text, 10)
    if HEX.fullmatch(text):
        return int(text[2:], 16)
    if BINARY.fullmatch(text):
        return int(text[2:], 2)
    raise AssemblyError(f"'{text}' is not a number")


def value(text, symbols):
    if not is_label(text):
        return number(text)
    if text not in symbols:
        raise AssemblyError(f"{text} is not defined")
    return symbols[text]


def in_range(amount, lowest, highest):
    if not lowest <= amount <= highest:
        raise AssemblyError(f"{amount} is outside {lowest} to {highest}")
    return amount

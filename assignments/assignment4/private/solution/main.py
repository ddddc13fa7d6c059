"""A two-pass CR16 assembler. Usage: python3 main.py SOURCE"""

import sys

from encoder import encode, size_of
from output import hex_records, listing_rows
from syntax import AssemblyError, expect_operands, in_range, parse_line, value


class Assembler:
    def __init__(self):
        self.lines = []
        self.symbols = {}
        self.memory = {}
        self.counter = 0
        self.line_number = 0

    def first_pass(self, texts):
        """Gives every line its address and every label its value."""
        for self.line_number, text in enumerate(texts, 1):
            line = parse_line(text)
            self.lines.append(line)
            if line.operation == ".org":
                self.set_origin(line)
            elif line.operation == ".equ":
                self.equate(line)
            elif line.label:
                self.define(line.label, self.counter)
            line.address = self.counter
            self.counter += size_of(line)
            if line.operation == ".end":
                expect_operands(line, 0)
                break

    def second_pass(self):
        for self.line_number, line in enumerate(self.lines, 1):
            line.words = encode(line, self.symbols)
            for offset, word in enumerate(line.words):
                self.store(line.address + offset, word)

    def set_origin(self, line):
        if line.label:
            raise AssemblyError(".org cannot have a label")
        (origin,) = expect_operands(line, 1)
        self.counter = in_range(value(origin, self.symbols), 0, 0xFFFF)

    def equate(self, line):
        if not line.label:
            raise AssemblyError(".equ needs a label")
        (operand,) = expect_operands(line, 1)
        amount = self.counter if operand == "*" else value(operand, self.symbols)
        self.define(line.label, in_range(amount, -32768, 65535))

    def define(self, label, amount):
        if label in self.symbols:
            raise AssemblyError(f"{label} is defined twice")
        self.symbols[label] = amount

    def store(self, address, word):
        if address > 0xFFFF:
            raise AssemblyError("the program runs past the end of memory")
        if address in self.memory:
            raise AssemblyError(f"address {address:04X} is filled twice")
        self.memory[address] = word


def write_lines(path, lines):
    with open(path, "w", newline="\n") as file:
        file.writelines(line + "\n" for line in lines)


def main():
    if len(sys.argv) != 2:
        sys.exit("usage: main.py SOURCE")
    with open(sys.argv[1]) as file:
        texts = file.read().splitlines()
    assembler = Assembler()
    try:
        assembler.first_pass(texts)
        assembler.second_pass()
    except AssemblyError as error:
        sys.exit(f"line {assembler.line_number}: {error}")
    write_lines("out.lst", listing_rows(assembler.lines))
    write_lines("out.mcs", hex_records(assembler.memory))


if __name__ == "__main__":
    main()

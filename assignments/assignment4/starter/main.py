"""A CR16 assembler. Usage: python3 main.py SOURCE"""

import sys


class AssemblyError(Exception):
    """Raise this to refuse the source."""


def assemble(lines):
    """Returns the rows of the listing and the records of the MCS file, as two lists of strings."""
    # TODO: find every label's value, then encode each line.
    return [], []


def write_lines(path, lines):
    with open(path, "w", newline="\n") as file:
        file.writelines(line + "\n" for line in lines)


def main():
    if len(sys.argv) != 2:
        sys.exit("usage: main.py SOURCE")
    with open(sys.argv[1]) as file:
        lines = file.read().splitlines()
    try:
        rows, records = assemble(lines)
    except AssemblyError as error:
        sys.exit(f"error: {error}")
    write_lines("out.lst", rows)
    write_lines("out.mcs", records)


if __name__ == "__main__":
    main()

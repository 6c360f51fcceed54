"""Rewrites the parts of the docs, the completions and the Python library that follow from the schema.
Run it through scripts/generate.

usage: generate.py PRINT_SCHEMA [--check]

Such a part lies between the lines `generated: FUNCTION [ARGUMENT]` and `end of generated`, each in a comment.
"""

import json
import re
import subprocess
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

import completions
import reference
import signatures
from schema import Schema

SOURCE = Path(__file__).resolve().parents[1]
FILES = ["client/completion/lcdctl.bash", "client/completion/lcdctl.zsh", "docs/man/lcdctl.1.scd",
         "docs/man/lcdctld.toml.5.scd", "docs/screens.md", "docs/socket.md", "client/python/lcdctl/_display.py",
         "client/python/lcdctl/_methods.py"]
FUNCTIONS = vars(completions) | vars(reference) | vars(signatures)
PART = re.compile(r"(^[^\w\n]*generated: (\w+) ?([\w. ]*?)(?: -->)?\n).*?(^[^\w\n]*end of generated)", re.M | re.S)


def regenerated(text: str, schema: Schema) -> str:
    def part(match: re.Match[str]) -> str:
        opening, name, argument, closing = match.groups()
        function: Callable[..., Iterable[str]] = FUNCTIONS[name]
        lines = function(schema, argument) if argument else function(schema)
        return opening + "".join(line + "\n" for line in lines) + closing

    return PART.sub(part, text)


def main(print_schema: str, option: str = "") -> None:
    schema = json.loads(subprocess.run([print_schema], stdout=subprocess.PIPE, check=True).stdout)
    stale = []
    for name in FILES:
        old = (SOURCE / name).read_text(encoding="utf-8")
        if (new := regenerated(old, schema)) != old:
            stale.append(name)
            if option != "--check":
                (SOURCE / name).write_text(new, encoding="utf-8")
    if stale and option == "--check":
        sys.exit(f"out of date: {', '.join(stale)}; run scripts/generate")


if __name__ == "__main__":
    main(*sys.argv[1:])

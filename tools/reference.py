"""The generated parts of the docs and the manual pages."""

import json
import re
import textwrap
from collections.abc import Iterable, Iterator

from schema import Field, Schema

TYPES = {"flag": "Boolean", "toggle": "Boolean", "integer": "Integer", "number": "Number",
         "numbers": "List of numbers", "percent": "0 to 100", "whole percent": "Integer, 0 to 100",
         "brightness": "Boolean, or integer 0 to 100", "duration": "Milliseconds", "name": "Name", "text": "String",
         "texts": "List of strings", "bitmap": "List of strings or integers, or a string"}
# The limit of every duration, which socket.md gives once.
LONGEST_MS = 365 * 86_400_000
# Their fields have tables of their own.
SETTERS = {"screen.set": "screen", "region.set": "region", "menu.set": "menu", "item.set": "item"}
# lcdctl(1) explains these once, and only names them under each verb.
SHARED_OPTIONS = ["--screen", "--ttl", "--stdin", "--follow", "--sync"]


def fields_of(schema: Schema, method: str) -> list[Field]:
    return next(each["fields"] for each in schema["methods"] if each["name"] == method)


def settings_of(schema: Schema, method: str) -> list[Field]:
    return [field for field in fields_of(schema, method) if field["name"] not in SETTERS.values()]


def code(words: Iterable[str]) -> str:
    return ", ".join(f"`{word}`" for word in words)


def table(heading: list[str], rows: Iterable[list[str]]) -> list[str]:
    """With blank lines around it, which Markdown needs after a comment."""
    lines = [f"| {' | '.join(row)} |" for row in [heading, *rows]]
    return ["", lines[0], "|---" * len(heading) + "|", *lines[1:], ""]


def values_of(field: Field) -> str:
    if field["type"] == "color":
        return code([*field["keywords"], "#rrggbb"])
    if field["keywords"]:
        return code(field["keywords"]) if field["type"] == "keyword" else "List of keywords"
    text = TYPES[field["type"]]
    least, most = field["range"] or (0, 0)
    if field["type"] == "duration" and most in (0, LONGEST_MS):
        zero = ", or 0" if field["zero_means"] else ""
        return text + (f", {least} or more{zero}" if least else "")
    if field["range"]:
        return text + (f", {most} at most" if field["type"] == "texts" else f", {least} to {most}")
    return text


def default_of(field: Field) -> str:
    default = field["default"]
    if default is None or default == []:
        return ""
    spelled = default if field["type"] in ("keyword", "name") else json.dumps(default)
    return f"`{spelled}`" + (f": {field['zero_means']}" if field["zero_means"] else "")


def method_table(schema: Schema) -> list[str]:
    def names(method: str) -> str:
        own = settings_of(schema, method) if method in SETTERS else []
        listed = [f"**`{field['name']}`**" if field["required"] else f"`{field['name']}`"
                  for field in fields_of(schema, method) if field not in own]
        return ", ".join(listed + ([f"[{SETTERS[method]} fields](#{SETTERS[method]}-fields)"] if own else []))

    return table(["Method", "Fields", "What it does"],
                 ([f"`{each['name']}`", names(each["name"]), each["help"]] for each in schema["methods"]))


def meaning_of(field: Field) -> str:
    """The help, with the names in "the field text" or "the field next or back" marked as code."""
    return re.sub(r"(?<=\bfield )\w+( or \w+)?", lambda names: "`" + names[0].replace(" or ", "` or `") + "`",
                  field["help"])


def field_table(schema: Schema, method: str) -> list[str]:
    return table(["Field", "Values", "Meaning", "Default"],
                 ([f"`{field['name']}`", values_of(field), meaning_of(field), default_of(field)]
                  for field in settings_of(schema, method)))


def region_field_table(schema: Schema) -> list[str]:
    return table(["Field", "Kinds", "Values", "Meaning", "Default"],
                 ([f"`{field['name']}`", code(field["kinds"]) or "all", values_of(field), meaning_of(field),
                   default_of(field)] for field in settings_of(schema, "region.set")))


def other_field_table(schema: Schema) -> list[str]:
    known = {field["name"] for field in fields_of(schema, "region.set")} | set(SETTERS.values())
    return table(["Field", "Method", "Values", "Meaning"],
                 ([f"`{field['name']}`", f"`{method['name']}`", values_of(field), meaning_of(field)]
                  for method in schema["methods"] if method["name"] not in SETTERS
                  for field in method["fields"] if field["name"] not in known))


def kind_table(schema: Schema) -> list[str]:
    return table(["Kind", "Shows", "Size when none is given"],
                 ([f"`{kind['name']}`", kind["help"], kind["usual_size"]] for kind in schema["kinds"]))


def paragraph(text: str, depth: int) -> list[str]:
    lines = textwrap.wrap(text, 120 - 4 * depth, break_on_hyphens=False)
    return ["\t" * depth + line for line in lines]


def bold(words: Iterable[str]) -> str:
    *others, last = (f"*{word}*" for word in words)
    return f"{', '.join(others)} and {last}" if others else last


def man_options(schema: Schema, verb: str) -> Iterator[str]:
    parameters = next(each["parameters"] for each in schema["verbs"] if each["name"] == verb)
    for parameter in parameters:
        if parameter["option"] and parameter["option"] not in SHARED_OPTIONS:
            value = re.sub(r"[A-Z][A-Za-z]*", r"_\g<0>_", parameter["placeholder"])
            yield from ["", f"\t*{parameter['option']}* {value}".rstrip()]
            yield from paragraph(re.sub(r"[*_\\]", r"\\\g<0>", parameter["help"]) + ".", 2)
    if shared := [each["option"] for each in parameters if each["option"] in SHARED_OPTIONS]:
        yield from ["", f"\tTakes {bold(shared)}."]


def man_events(schema: Schema) -> list[str]:
    return paragraph(f"The events are {bold(fields_of(schema, 'subscribe')[0]['keywords'])}.", 1)


def man_keys(schema: Schema, method: str) -> list[str]:
    return paragraph(bold(field["key"] for field in settings_of(schema, method) if field["key"]) + ".", 1)


def man_colors(schema: Schema) -> list[str]:
    color = next(field for field in fields_of(schema, "display.set") if field["name"] == "color")
    return ["\t*color* = " + " | ".join(f'*"{name}"*' for name in [*color["keywords"], "#rrggbb"]),
            f"\t\tA coloured light's colour, until a client sets it. The default is *{color['keywords'][0]}*."]

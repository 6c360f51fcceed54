"""The generated parts of the Python library."""

import re
import textwrap
from collections.abc import Iterator

from reference import settings_of
from schema import Field, Schema

TYPES = {"flag": "bool", "toggle": "bool", "integer": "int", "number": "float", "numbers": "Iterable[float]",
         "percent": "float", "whole percent": "int", "brightness": "bool | int", "duration": "int", "name": "str",
         "text": "str", "color": "str", "texts": "Iterable[str]", "bitmap": "Iterable[int | str] | str"}
# The library has `events` in its place.
LEFT_OUT = "subscribe"


def alias(field: Field) -> str:
    """Regions and items each have a `kind`."""
    return "ItemKind" if "checkbox" in field["keywords"] else field["name"].title().replace("_", "")


def parameter(field: Field) -> str:
    annotation = alias(field) if field["type"] == "keyword" else TYPES[field["type"]]
    return f"{field['name']}: {annotation}" + ("" if field["required"] else " | None = None")


def wrapped(parameters: list[str]) -> list[str]:
    """Breaks lines between parameters only."""
    joined = " ".join(each.replace(" ", "\0") + "," for each in parameters)
    return [" " * 8 + line.replace("\0", " ") for line in textwrap.wrap(joined, 112, break_on_hyphens=False)]


def python_keywords(schema: Schema) -> list[str]:
    fields = {alias(field): field for method in schema["methods"] for field in method["fields"]
              if field["type"] == "keyword"}
    return [f"{name} = Literal{field['keywords']}".replace("'", '"') for name, field in sorted(fields.items())]


def python_screen_fields(schema: Schema) -> list[str]:
    return wrapped([parameter(field) for field in settings_of(schema, "screen.set")])


def python_methods(schema: Schema, scope: str) -> Iterator[str]:
    for method in schema["methods"]:
        required = [field for field in method["fields"] if field["required"]]
        optional = [field for field in method["fields"] if not field["required"]]
        is_of_screen = any(field["name"] == "screen" for field in optional)
        if method["name"] == LEFT_OUT or is_of_screen != (scope == "screen"):
            continue
        named = [*map(parameter, optional), *["sync: bool | None = None"] * method["changes"]]
        yield ""
        yield f"    def {method['name'].replace('.', '_')}("
        yield from wrapped(["self", *map(parameter, required), *["*"] * bool(named), *named])
        yield "    ) -> Fields:"
        yield '        """' + re.sub(r"\[(.*?)\]\(.*?\)", r"\1", method["help"]).replace('"', "'") + '."""'
        yield f'        return self._call("{method["name"]}", locals())'

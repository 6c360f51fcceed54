"""What print_schema.cpp prints."""

from typing import TypedDict


class Field(TypedDict):
    name: str
    type: str
    help: str
    range: list[int] | None
    keywords: list[str]
    default: object
    zero_means: str
    required: bool
    key: str
    kinds: list[str]


class Method(TypedDict):
    name: str
    help: str
    changes: bool
    fields: list[Field]


class Kind(TypedDict):
    name: str
    help: str
    usual_size: str


class Parameter(TypedDict):
    field: Field
    option: str
    placeholder: str
    help: str
    repeats: bool


class Verb(TypedDict):
    name: str
    summary: str
    parameters: list[Parameter]


class Schema(TypedDict):
    methods: list[Method]
    kinds: list[Kind]
    verbs: list[Verb]
    options: list[Parameter]

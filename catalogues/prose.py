"""Finds what rule books say. They mark nothing, so any string that reads as English counts, and an
f-string becomes a pattern with a named gap for each of its values."""

import ast
import re
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from catalogues.extraction import calls, literals
from rulebooks.fields import label_of
from rulebooks.phrasebook import EDGES, has_words

_REQUIREMENTS = {"at_least", "at_most", "below", "above", "rounded", "holds", "refer"}
# The arguments that hold words for people, even if they have only one.
_WORDS_AT = {
    **dict.fromkeys(["missing", "referred", "doubted", "refer", "Lack", "Claim"], slice(1, 2)),
    **dict.fromkeys(["Trace", "Mark"], slice(2, 3)),
    "Plot": slice(0, 3),
}
_WORDS_IN = {"note", "reason", "warning", "discretion", "caption"}
# What is for programmers, or is found in the book's models and not in its source.
_SILENT_CALLS = {"compile", "Field", "TypeVar", "AssertionError", "TypeError", "KeyError"}
_SILENT_NAMES = {"swahili", "examples", "description", "__all__"}
_MARKUP = re.compile(r'</?[a-z]|="|\(\?|\\[dsw]|translate\(')
_TABLE = re.compile(r"Table \S+")
_NAME = re.compile(r"[A-Z][a-z]{2,}")


def in_source(path: Path) -> Iterator[str]:
    tree = ast.parse(path.read_text(encoding="utf-8"))
    yield from _arguments(tree)
    for text in _strings(tree):
        if _is_prose(text):
            yield text.strip(EDGES)


def unwritten(package: Path) -> list[str]:
    """What the package lists as said, though it stands whole nowhere in its source."""
    path = package / "locale" / "unwritten.txt"
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    return [line for line in lines if line and not line.startswith("#")]


def _is_prose(text: str) -> bool:
    bare = re.sub(r"\{\w+\}", "0", text.strip(EDGES))
    if _MARKUP.search(bare) or _TABLE.fullmatch(bare):
        return False
    return bool(_NAME.fullmatch(bare)) or (" " in bare and has_words(bare))


def _arguments(tree: ast.AST) -> Iterator[str]:
    named = {
        target.id: node.value
        for node in ast.walk(tree)
        if isinstance(node, ast.Assign)
        for target in node.targets
        if isinstance(target, ast.Name)
    }

    def texts(node: ast.expr) -> list[str]:
        return literals(named.get(node.id, node) if isinstance(node, ast.Name) else node)

    for name, call in calls(tree):
        if name in _REQUIREMENTS and call.args:
            yield from map(label_of, texts(call.args[0]))
        for argument in call.args[_WORDS_AT.get(name, slice(0))]:
            yield from texts(argument)
        for keyword in call.keywords:
            if keyword.arg in _WORDS_IN:
                yield from texts(keyword.value)


def _strings(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.JoinedStr):
        yield from _patterns(node)
        for part in node.values:
            if isinstance(part, ast.FormattedValue) and not _wordings(part.value):
                yield from _strings(part.value)
    elif isinstance(node, ast.Constant):
        if isinstance(node.value, str):
            yield node.value
    elif not _is_silent(node):
        for field, value in ast.iter_fields(node):
            for child in value if isinstance(value, list) else [value]:
                if isinstance(child, ast.AST) and field not in ("annotation", "returns"):
                    yield from _strings(child)


def _is_silent(node: ast.AST) -> bool:
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Assert():
            return True
        case ast.Attribute(value=ast.Constant(), attr="split" | "join"):
            return True
        case ast.Call(func=ast.Name(id=name) | ast.Attribute(attr=name)):
            return name in _SILENT_CALLS
        case (
            ast.keyword(arg=str(name))
            | ast.Assign(targets=[ast.Name(id=name)])
            | ast.AnnAssign(target=ast.Name(id=name))
        ):
            return name in _SILENT_NAMES
    return False


def _patterns(node: ast.JoinedStr) -> Iterator[str]:
    """One for each way of choosing among the wordings that it spells out."""
    gaps: dict[str, str] = {}
    parts = []
    for part in node.values:
        value = part.value if isinstance(part, ast.FormattedValue) else part
        if not (wordings := _wordings(value)):
            name = _name_of(value)
            while gaps.setdefault(name, ast.dump(value)) != ast.dump(value):
                name += "2"
            wordings = [f"{{{name}}}"]
        parts.append(wordings)
    # An empty pair of braces is filled in later, by `str.format`.
    return ("".join(way).replace("{}", "{it}") for way in product(*parts))


def _wordings(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        either, other = _wordings(node.body), _wordings(node.orelse)
        return either and other and either + other
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def _name_of(node: ast.expr) -> str:
    match node:
        case ast.Attribute(value=owner, attr="value"):
            return _name_of(owner)
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return name.strip("_").lower()
        case ast.Call(func=ast.Attribute(value=owner)) if not isinstance(owner, ast.Constant):
            return _name_of(owner)
        case ast.Call(args=[inner, *_]) | ast.Subscript(value=inner) | ast.BinOp(left=inner):
            return _name_of(inner)
    return "value"

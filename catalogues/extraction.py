"""Finds the messages in Python, templates and scripts."""

import ast
import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from django.utils.translation.template import templatize


class Message(NamedTuple):
    text: str
    context: str = ""
    plural: str = ""


# What each leading argument of a marking function is.
_ARGUMENTS = {
    **dict.fromkeys(["_", "gettext", "gettext_lazy", "gettext_noop"], ("text",)),
    **dict.fromkeys(["ngettext", "ngettext_lazy"], ("text", "plural")),
    **dict.fromkeys(["pgettext", "pgettext_lazy"], ("context", "text")),
    **dict.fromkeys(["npgettext", "npgettext_lazy"], ("context", "text", "plural")),
}
_AUDIT_ACTION_AT = {"record": 1, "audit_action": 0}

_STRING = r"""(?:u?'(?:[^'\\]|\\.)*'|u?"(?:[^"\\]|\\.)*")"""
_TEMPLATE_CALL = re.compile(rf"\b(?:_|n?p?gettext)\({_STRING}(?:, {_STRING})*")
_QUOTED = r'"(?:[^"\\]|\\.)*"'
_SCRIPT_CALL = re.compile(rf"\bgettext\(\s*({_QUOTED})|\bngettext\(\s*({_QUOTED}),\s*({_QUOTED})")


def in_file(path: Path) -> Iterator[Message]:
    source = path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        if "gettext" in source or "audit" in source:
            yield from _in_python(source)
    elif path.suffix == ".js":
        for match in _SCRIPT_CALL.finditer(source):
            yield from (Message(json.loads(text), "script") for text in match.groups() if text)
    else:
        for call in _TEMPLATE_CALL.findall(templatize(source, origin=str(path))):
            yield from _in_python(f"{call})")


def _in_python(source: str) -> Iterator[Message]:
    for name, call in calls(ast.parse(source)):
        if roles := _ARGUMENTS.get(name):
            given = dict(zip(roles, map(literals, call.args), strict=False))
            others = {role: texts[0] for role, texts in given.items() if texts and role != "text"}
            yield from (Message(text, **others) for text in given.get("text", ()))
        elif name in _AUDIT_ACTION_AT and _is_audit(call):
            for action in literals(call.args[_AUDIT_ACTION_AT[name]]):
                yield Message(action, "audit")


def _is_audit(call: ast.Call) -> bool:
    return ast.unparse(call.func).endswith(("audit.record", "audit_action"))


def calls(tree: ast.AST) -> list[tuple[str, ast.Call]]:
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    calls.sort(key=lambda call: (call.lineno, call.col_offset))
    return [(getattr(call.func, "id", getattr(call.func, "attr", "")), call) for call in calls]


def literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return [*literals(node.body), *literals(node.orelse)]
    is_text = isinstance(node, ast.Constant) and isinstance(node.value, str)
    return [node.value] if is_text and node.value else []

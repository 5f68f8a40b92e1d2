"""The formulas that quantities print, read back: to be evaluated, or set as mathematics in HTML."""

from __future__ import annotations

import math
import operator
import re
from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from rulebooks import quantities
from rulebooks.quantities import Quantity

_SUMS = (" + ", " − ")
_PRODUCTS = (" · ", " × ", " / ")
_TOKEN = re.compile(r"( [-+−·×/] |, |[()^])")
_NUMBER = re.compile(r"−?[0-9]+(?:\.[0-9]+)?")
_OPERATIONS: dict[str, Callable[[Quantity, Quantity], Quantity]] = {
    " + ": operator.add,
    " − ": operator.sub,
    " · ": operator.mul,
    " × ": operator.mul,
    " / ": operator.truediv,
}
_FUNCTIONS: dict[str, Callable[..., Quantity]] = {
    "sqrt": quantities.sqrt,
    "cbrt": quantities.cbrt,
    "cos": quantities.cos,
    "max": quantities.greatest,
    "min": quantities.least,
}
_ROOTS = {"sqrt": "", "cbrt": '<span class="index">3</span>'}
# A filled outline, because a stroke would thicken as the sign is stretched over a fraction.
_RADICAL = (
    '<svg viewBox="0 0 10 20" preserveAspectRatio="none" aria-hidden="true">'
    '<path d="M0 12l2.6-1.6 2.6 6.4L9.2 0h.8v1L5.2 20h-.7L1.6 12l-1.3.6z" '
    'fill="currentColor"/></svg>'
)


@dataclass(frozen=True)
class Chain:
    """A sum or a product, read from left to right."""

    first: Node
    rest: tuple[tuple[str, Node], ...]


@dataclass(frozen=True)
class Power:
    base: Node
    exponent: Node


@dataclass(frozen=True)
class Call:
    name: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Bracket:
    inner: Node


# A string is a number, a symbol, or "?" for an unknown.
Node = str | Chain | Power | Call | Bracket


def parse(text: str) -> Node:
    """The tree of a printed formula, or ValueError."""
    tokens = deque(filter(None, _TOKEN.split(text)))
    try:
        node = _sum(tokens)
    except (IndexError, RecursionError):
        raise ValueError(f"The formula {text!r} is incomplete.") from None
    if tokens:
        raise ValueError(f"Unexpected {tokens[0]!r} in {text!r}.")
    return node


def evaluate(text: str, symbols: Mapping[str, float] | None = None) -> float:
    """The value of a printed formula: NaN if it rests on an unknown."""
    return _value(parse(text), symbols or {}).value


@lru_cache(maxsize=16_384)
def to_html(text: str) -> str:
    """Safe HTML for static/css/formula.css. What is not a formula comes back as escaped text."""
    try:
        node = parse(text)
    except ValueError:
        return escape(text)
    if isinstance(node, str):
        return f'<span class="math">{_leaf(node)}</span>'
    # A screen reader would not notice a fraction bar, so it is given the text.
    return f'<span class="math" role="math" aria-label="{escape(text)}">{_html(node)}</span>'


def _sum(tokens: deque[str]) -> Node:
    return _chain(tokens, _SUMS, _product)


def _product(tokens: deque[str]) -> Node:
    return _chain(tokens, _PRODUCTS, _power)


def _chain(tokens: deque[str], signs: tuple[str, ...], term: Callable[[deque[str]], Node]) -> Node:
    first, rest = term(tokens), []
    while tokens and tokens[0] in signs:
        rest.append((tokens.popleft(), term(tokens)))
    return Chain(first, tuple(rest)) if rest else first


def _power(tokens: deque[str]) -> Node:
    base = _atom(tokens)
    return Power(base, _atom(tokens)) if _take(tokens, "^") else base


def _atom(tokens: deque[str]) -> Node:
    token = tokens.popleft()
    if token != "(" and _TOKEN.fullmatch(token):
        raise ValueError(f"Unexpected {token!r}.")
    if token != "(" and not (token in _FUNCTIONS and _take(tokens, "(")):
        return token
    inside = [_sum(tokens)]
    while token in ("max", "min") and _take(tokens, ", "):
        inside.append(_sum(tokens))
    if not _take(tokens, ")"):
        raise ValueError("A bracket is not closed.")
    return Bracket(inside[0]) if token == "(" else Call(token, tuple(inside))


def _take(tokens: deque[str], token: str) -> bool:
    return bool(tokens and tokens[0] == token and tokens.popleft())


def _value(node: Node, symbols: Mapping[str, float]) -> Quantity:
    match node:
        case Chain(first, rest):
            value = _value(first, symbols)
            for sign, term in rest:
                value = _OPERATIONS[sign](value, _value(term, symbols))
            return value
        case Power(base, exponent):
            return _value(base, symbols) ** _value(exponent, symbols)
        case Call(name, arguments):
            return _FUNCTIONS[name](*(_value(argument, symbols) for argument in arguments))
        case Bracket(inner):
            return _value(inner, symbols)
    if _NUMBER.fullmatch(node):
        return quantities.constant(float(node.replace("−", "-")))
    if node != "?" and node not in symbols:
        raise ValueError(f"No value is given for {node!r}.")
    return quantities.constant(symbols.get(node, math.nan))


def _html(node: Node, *, flat: bool = False) -> str:
    """`flat` keeps an exponent on one line."""
    match node:
        case Chain():
            return _chain_html(node, flat=flat)
        case Power(base, exponent):
            # An exponent straight after a root would seem to stand under it.
            base = Bracket(base) if isinstance(base, Call) and base.name in _ROOTS else base
            return f"{_html(base, flat=flat)}<sup>{_html(_bare(exponent), flat=True)}</sup>"
        case Call(name, (argument,)) if name in _ROOTS:
            under = _html(_bare(argument), flat=flat)
            return f'<span class="root">{_ROOTS[name]}{_RADICAL}<span>{under}</span></span>'
        case Call(name, arguments):
            return name + _bracketed(", ".join(_html(each, flat=flat) for each in arguments))
        case Bracket(inner):
            return _bracketed(_html(inner, flat=flat))
    return _leaf(node)


def _chain_html(chain: Chain, *, flat: bool) -> str:
    """In a product, each divisor goes under the factors since the last fraction."""
    done, run = "", [("", chain.first)]
    for sign, term in chain.rest:
        if sign == " / " and not flat and run:
            (lead, first), *others = run
            above = Chain(first, tuple(others)) if others else _bare(first)
            parts = f"<span>{_html(above)}</span><span>{_html(_bare(term))}</span>"
            done, run = f'{done}{lead}<span class="frac">{parts}</span>', []
        elif sign == " / " and not flat:
            parts = f"<span>{done}</span><span>{_html(_bare(term))}</span>"
            done = f'<span class="frac">{parts}</span>'
        else:
            run.append((sign.strip() if flat else sign, term))
    return done + "".join(sign + _html(term, flat=flat) for sign, term in run)


def _bare(node: Node) -> Node:
    return _bare(node.inner) if isinstance(node, Bracket) else node


def _bracketed(html: str) -> str:
    return f'<span class="tall">{html}</span>' if 'class="frac"' in html else f"({html})"


def _leaf(text: str) -> str:
    if text == "?" or _NUMBER.fullmatch(text):
        return text
    stem, _, subscript = text.partition("_")
    return f"<i>{escape(stem)}</i>" + (f"<sub>{escape(subscript)}</sub>" if subscript else "")

"""A certificate keeps its book's restrictions in English, as they are compared."""

from typing import Any

from calculations.wording import phrased


def restrictions_of(content: dict[str, Any]) -> str:
    """The book's lines in the reader's language, and the issuer's own as they were typed."""
    own = content.get("book_restrictions", ())
    lines = content["restrictions"].splitlines()
    return "\n".join(phrased(line) if line in own else line for line in lines)

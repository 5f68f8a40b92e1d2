"""The languages that Keelmark speaks, and how each writes a number."""

import re
from collections.abc import Callable
from functools import cache
from gettext import GNUTranslations
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.utils import translation

# The language of the source, the API and all that is stored for machines.
ENGLISH = "en-gb"
DECIMAL_COMMA = {"id"}

# One point between digits. A clause such as 7.2.1 or 13.B.1 has more.
_DECIMAL_POINT = re.compile(r"(?<![\w.])(\d+)\.(\d+)(?!\d|\.\w)")


def spoken() -> list[tuple[str, str]]:
    """Each language's code, and its name in its own words."""
    return list(settings.LANGUAGES)


def active() -> str:
    return translation.get_language() or ENGLISH


def english() -> translation.override:
    return translation.override(ENGLISH)


def in_each(text: Callable[[], object]) -> dict[str, str]:
    found = {}
    for code, _name in spoken():
        with translation.override(code):
            found[code] = str(text())
    return found


def decimal_mark() -> str:
    return "," if active() in DECIMAL_COMMA else "."


def decimals(figures: object) -> str:
    """Figures, with the reader's decimal mark. Never give it a clause, a name or a user's words."""
    text = str(figures)
    return _DECIMAL_POINT.sub(r"\1,\2", text) if "." in text and decimal_mark() == "," else text


def audit_action(action: str) -> str:
    """Marks an audit action for the catalogue, where it is not written in `audit.record` itself."""
    return action


@cache
def catalogue(app: str, language: str) -> dict[str, str]:
    """One app's translations, without the plurals."""
    path = Path(apps.get_app_config(app).path, "locale", language, "LC_MESSAGES", "django.mo")
    if not path.is_file():
        return {}
    with path.open("rb") as file:
        entries = GNUTranslations(file)._catalog  # type: ignore[attr-defined]
    return {key: text for key, text in entries.items() if key and isinstance(key, str)}


@cache
def script_words(app: str, language: str) -> dict[str, str]:
    """The translations that an app's scripts ask for."""
    prefix, entries = "script\x04", catalogue(app, language)
    return {key.removeprefix(prefix): entries[key] for key in entries if key.startswith(prefix)}

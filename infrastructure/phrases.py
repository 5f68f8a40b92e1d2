"""gettext for the file readers, which also run without Django: in the sandbox and in
`keelmark check`."""

import gettext as catalogues
import os
import sys
from functools import cache
from pathlib import Path

# How the sandbox tells its child the language.
VARIABLE = "KEELMARK_SANDBOX_LANGUAGE"


def language() -> str:
    """Django's active language, if Django is running. Empty for English."""
    if django := sys.modules.get("django.utils.translation.trans_real"):
        return django.get_language() or ""
    return os.environ.get(VARIABLE, "")


def gettext(message: str) -> str:
    return _catalogue(language()).gettext(message)


def gettext_noop(message: str) -> str:
    return message


def grouped(count: float) -> str:
    """A large whole number. Elsewhere than in English, a comma would be a decimal mark."""
    text = f"{count:,.0f}"
    is_english = language()[:2] in ("", "en")
    return text if is_english else text.replace(",", "\N{NARROW NO-BREAK SPACE}")


@cache
def _catalogue(code: str) -> catalogues.NullTranslations:
    folder = Path(__file__).parent / "locale"
    return catalogues.translation("django", folder, [code or "en"], fallback=True)

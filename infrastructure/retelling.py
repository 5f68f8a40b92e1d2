"""Why a job failed is stored in the language that the job ran in. This tells it in the reader's."""

import re
from functools import cache

from infrastructure.languages import ENGLISH, active, catalogue, spoken

_GAP = re.compile(r"%\((\w+)\)[.\d]*[sdgfr]")
_LONGEST = 600


def retold(cause: str) -> str:
    """What is no sentence of this app's catalogue, such as a mail server's answer, is kept."""
    if len(cause) <= _LONGEST:
        for pattern, sentence in _sentences(active()):
            if found := pattern.fullmatch(cause):
                return sentence.format_map({k: retold(v) for k, v in found.groupdict().items()})
    return cause


@cache
def _sentences(language: str) -> list[tuple[re.Pattern[str], str]]:
    """Each sentence as another language has it, with this one's."""
    versions: dict[str, dict[str, str]] = {}
    for code, _name in spoken():
        for english, text in catalogue("infrastructure", code).items():
            if english[0].isupper() and ". " in f"{english} ":
                versions.setdefault(english, {ENGLISH: english})[code] = text
    return [
        (_pattern(text), _GAP.sub(r"{\1}", each.get(language, english)))
        for english, each in sorted(versions.items(), key=lambda pair: -len(pair[0]))
        for code, text in each.items()
        if code != language
    ]


def _pattern(sentence: str) -> re.Pattern[str]:
    start, *rest = _GAP.split(sentence)
    pattern = re.escape(start)
    for name, text in zip(rest[::2], rest[1::2], strict=True):
        gap = f"(?P={name})" if f"(?P<{name}>" in pattern else f"(?P<{name}>.+?)"
        pattern += gap + re.escape(text)
    return re.compile(pattern)

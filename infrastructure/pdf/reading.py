"""What every reader of a user's PDF shares: the sandbox, and the words for a failure."""

from collections.abc import Callable
from typing import TypeVar

from infrastructure import sandbox
from infrastructure.phrases import gettext as _
from infrastructure.phrases import gettext_noop

T = TypeVar("T")

# Leaves room below 500 MB for what a child can take between two looks at its size.
MEGABYTES = 440

NEEDS_PASSWORD = gettext_noop("The PDF needs a password to open. Save a copy without the password.")
DAMAGED = gettext_noop("The PDF is damaged and cannot be read. Export it again.")


class UnreadablePdf(Exception):
    """The message names the cause, in words for the person who sent the file."""


def read_safely(
    function: Callable[..., T], *args: object, seconds: float, megabytes: int = MEGABYTES
) -> T:
    """Call `function(*args)` in the sandbox."""
    try:
        return sandbox.run(function, *args, seconds=seconds, megabytes=megabytes)
    except sandbox.Crashed as error:
        raise UnreadablePdf(
            _("The PDF could not be read and may be damaged. %(error)s") % {"error": error}
        ) from error
    except sandbox.SandboxError as error:
        raise UnreadablePdf(
            _("The PDF is too complex to read. %(error)s") % {"error": error}
        ) from error

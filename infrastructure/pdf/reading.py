"""What every reader of a user's PDF shares: the sandbox, and the words for a failure."""

from collections.abc import Callable
from typing import TypeVar

from infrastructure import sandbox

T = TypeVar("T")

# Leaves room below 500 MB for what a child can take between two looks at its size.
MEGABYTES = 440

NEEDS_PASSWORD = "The PDF needs a password to open. Save a copy without the password."
DAMAGED = "The PDF is damaged and cannot be read. Export it again."


class UnreadablePdf(Exception):
    """The message names the cause, in words for the person who sent the file."""


def read_safely(
    function: Callable[..., T], *args: object, seconds: float, megabytes: int = MEGABYTES
) -> T:
    """Call `function(*args)` in the sandbox."""
    try:
        return sandbox.run(function, *args, seconds=seconds, megabytes=megabytes)
    except sandbox.Crashed as error:
        raise UnreadablePdf(f"The PDF could not be read and may be damaged. {error}") from error
    except sandbox.SandboxError as error:
        raise UnreadablePdf(f"The PDF is too complex to read. {error}") from error

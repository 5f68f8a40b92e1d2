from datetime import UTC, datetime
from unittest import mock


def at(*moment):
    """Within this block it is that moment in UTC, which is seven hours behind the society."""
    return mock.patch("django.utils.timezone.now", return_value=datetime(*moment, tzinfo=UTC))

import json
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from uuid import UUID
from zoneinfo import ZoneInfo

import pytest
from django.utils.translation import gettext_lazy
from rest_framework import renderers
from rest_framework.exceptions import ErrorDetail

from infrastructure.models import Job
from infrastructure.renderers import JSONRenderer


@pytest.mark.parametrize(
    "value",
    [
        UUID(int=7),
        datetime(2027, 3, 1, 5, tzinfo=UTC),
        datetime(2027, 3, 1, 5, 0, 0, 120, tzinfo=ZoneInfo("Asia/Jakarta")),
        datetime(2027, 3, 1, tzinfo=ZoneInfo("UTC")),
        date(2027, 3, 1),
        timedelta(hours=1),
        Decimal("1.50"),
        gettext_lazy("Name"),
        ErrorDetail("Wrong."),
        Job.Status.DONE,
        {0: ["by position"]},
        ({"one"}, 1e-7, None),
        2**70,
        '船 <b>\u2028"',
    ],
)
def test_the_api_writes_each_value_as_the_framework_does(value):
    ours, theirs = (one().render([value]) for one in (JSONRenderer, renderers.JSONRenderer))
    assert json.loads(ours) == json.loads(theirs)


def test_no_content_is_empty_and_a_client_may_ask_for_indents():
    assert JSONRenderer().render(None) == b""
    assert JSONRenderer().render([1], "application/json; indent=2") == b"[\n  1\n]"

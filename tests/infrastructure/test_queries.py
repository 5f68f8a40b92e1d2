from uuid import uuid4

import pytest
from django.db import transaction

from accounts.models import User
from infrastructure.queries import compiled


def test_a_query_is_built_once_and_answered_anew_each_time(cast):
    builds = []

    @compiled
    def people(organisations, but):
        builds.append(1)
        found = User.objects.filter(organisation__in=organisations).exclude(pk__in=but)
        return found.exclude(name__contains="100% o'").select_related("organisation")

    yards = [cast.yard.organisation_id, cast.other_yard.organisation_id]
    assert people(yards, []) == [cast.yard, cast.other_yard]
    assert people(yards, [cast.yard.pk]) == [cast.other_yard]
    assert people([], []) == people([uuid4()], []) == []
    User.objects.filter(pk=cast.yard.pk).update(name="100% o'clock")
    (found,) = people(yards, [])
    assert found.organisation.name == "Example Point Marine"
    assert len(builds) == 1


def test_it_outlives_the_transaction_that_first_ran_it(cast):
    @compiled
    def names(ids):
        return User.objects.filter(pk__in=ids).values_list("username", flat=True)

    def fail():
        names([])
        raise ZeroDivisionError

    with pytest.raises(ZeroDivisionError):
        transaction.atomic(fail)()
    assert names([cast.owner.pk, *(uuid4() for _ in range(40_000))]) == ["owner"]

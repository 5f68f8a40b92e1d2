"""What a scheme asks of an application: the projects that it rests on, and a lot's units."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Organisation
from approval.models import Project, Submission
from infrastructure.locks import lock
from rulebooks.books import Book
from rulebooks.procedure import Scheme

# A certificate prints every production number, and has two pages.
MAX_UNITS, MAX_UNIT_LENGTH, MAX_LOT_LENGTH = 100, 20, 800


def alike(book: Book, scheme: Scheme) -> list[Scheme]:
    """The schemes that take the same application form."""
    return [s for s in book.schemes if (s.subject, s.rests_on) == (scheme.subject, scheme.rests_on)]


def basis_title(book: Book, scheme: Scheme) -> str:
    basis = book.scheme(scheme.rests_on.scheme) if scheme.rests_on else None
    return basis.title if basis else ""


def candidates(book: Book, scheme: Scheme, yard: Organisation) -> QuerySet[Project]:
    key = scheme.rests_on.scheme if scheme.rests_on else ""
    return yard.projects.filter(rulebook=book.id, scheme_key=key, cancelled_at=None)


def check_bases(book: Book, scheme: Scheme, bases: Sequence[Project], yard: Organisation) -> None:
    """A lot names its type at once. Any other project may name its basis later."""
    title, needed = basis_title(book, scheme), scheme.rests_on
    if bases and needed is None:
        message = _("This scheme depends on no other certificate.")
    elif bases and not set(bases) <= set(candidates(book, scheme, yard)):
        message = _("Choose among your own projects under “%s”.") % title
    elif (len(bases) > 1 and needed and not needed.several) or (
        not bases and scheme.subject == "lot"
    ):
        message = _("Choose one of your projects under “%s”.") % title
    else:
        return
    raise ValidationError({"rests_on": message})


def inherited(approved_type: Project, particulars: dict[str, Any]) -> dict[str, Any]:
    """A lot's particulars are its type's, under a name of its own."""
    if set(particulars) != {"name"}:
        raise ValidationError({"particulars": _("Give only the name. The rest is the type's.")})
    return {**lock(approved_type).particulars, **particulars}


def valid_units(scheme: Scheme, units: Sequence[str], bases: Sequence[Project]) -> list[str]:
    """The caller holds the type's lock, so that no unit enters two lots."""
    numbers = [" ".join(unit.split()) for unit in units if unit.strip()]
    if scheme.subject != "lot":
        if numbers:
            raise ValidationError({"units": _("Only a lot has production numbers.")})
        return []
    lots = Project.objects.filter(rests_on__in=bases, cancelled_at=None)
    earlier = [number for lot in lots.values_list("units", flat=True) for number in lot]
    uses = Counter(number.casefold() for number in (*earlier, *numbers))
    if not 1 <= len(numbers) <= MAX_UNITS:
        message = _("Give from 1 to %d production numbers.") % MAX_UNITS
    elif max(map(len, numbers)) > MAX_UNIT_LENGTH or any("," in number for number in numbers):
        message = _("Give each number alone, in up to %d characters, no comma.") % MAX_UNIT_LENGTH
    elif sum(map(len, numbers)) > MAX_LOT_LENGTH:
        message = _("These numbers will not fit on one certificate. Divide the lot.")
    elif repeated := [number for number in numbers if uses[number.casefold()] > 1]:
        message = _("%s is given twice, or is in another lot of this type.") % repeated[0]
    else:
        return numbers
    raise ValidationError({"units": message})


def type_calculation(lot: Project) -> Submission | None:
    """The one that the type's certificate was given on. A later one has no certificate yet."""
    # Certificates lie above this app, and reach it only as a relation.
    papers = lot.rests_on.get().certificates.order_by("created_at")
    approved_at, particulars = None, None
    for paper in papers:
        # A reissue looks at the calculation only where it changes the particulars.
        if paper.occasion != "reissue" or paper.content["particulars"] != particulars:
            approved_at, particulars = paper.created_at, paper.content["particulars"]
    if approved_at is None:
        return None
    confirmed = Submission.objects.filter(
        project__dependants=lot, confirmations__created_at__lte=approved_at
    )
    return confirmed.select_related("run").last()

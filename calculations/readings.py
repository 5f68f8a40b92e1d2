"""The readings that the society has adopted."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from calculations.models import Adoption
from infrastructure.errors import filled
from rulebooks.books import Book


def standing(book: Book) -> dict[str, Adoption]:
    adoptions = Adoption.objects.filter(rulebook=book.id).select_related("adopted_by")
    latest = {adoption.reading: adoption for adoption in adoptions}
    return {key: adoption for key, adoption in latest.items() if adoption.option}


def adopted(book: Book) -> dict[str, str]:
    return {key: adoption.option for key, adoption in standing(book).items()}


@transaction.atomic
def adopt(book: Book, reading: str, option: str, reason: str, *, by: User) -> Adoption:
    """Later runs use this option, or both again if it is empty. Earlier runs stay as they are."""
    require(by, "administer")
    doubt = book.reading(reading)
    if doubt is None or not doubt.options:
        raise ValidationError({"reading": _("The book has no such choice of readings.")})
    if option and option not in [known.key for known in doubt.options]:
        raise ValidationError({"option": _("This is not one of the two readings.")})
    adoption = Adoption.objects.create(
        rulebook=book.id,
        reading=reading,
        option=option,
        reason=filled("reason", reason),
        adopted_by=by,
    )
    audit.record(by, "settled" if option else "reopened", adoption, option=option, reason=reason)
    return adoption

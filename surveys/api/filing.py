"""What a phone takes along, and what it sends back."""

from typing import Any

from django.utils.translation import gettext as _
from rest_framework import exceptions, serializers

from accounts.models import User
from approval.api.register import ProjectInput
from infrastructure.api import Day, Input, TextInput
from surveys.checklist import Answered, Verdict
from surveys.filing import MAX_PHOTOS, Captioned, Notes, Raised
from surveys.models import Finding, Inspection


def _words(limit: int = 20_000, **options: Any) -> serializers.CharField:
    return serializers.CharField(max_length=limit, allow_blank=True, required=False, **options)


class QueuedInput(ProjectInput):
    id = serializers.UUIDField(
        required=False, help_text="Made by the client, so that sending it again adds nothing."
    )
    author = serializers.UUIDField(
        required=False, help_text="Who wrote it. Sent as anyone else, it is refused."
    )


def require_author(given: dict[str, Any], user: User) -> None:
    if given.pop("author", user.pk) != user.pk:
        raise exceptions.PermissionDenied(_("This was written by someone else."))


class FindingInput(TextInput):
    clause = _words(40)
    severity = serializers.ChoiceField(Finding.Severity.choices, required=False)
    due = Day(required=False, allow_null=True)


class AnswerInput(Input):
    clause = serializers.CharField(max_length=40)
    verdict = serializers.ChoiceField(Verdict.choices)
    remark = _words()
    severity = serializers.ChoiceField(Finding.Severity.choices, required=False)
    due = Day(required=False, allow_null=True)
    seen = _words(20, help_text="The clause's `verdict` in the pack.")


class PhotoInput(Input):
    id = serializers.UUIDField(help_text="Of an attachment that the surveyor has sent.")
    caption = _words(300)


class ReadingInput(Input):
    member = serializers.CharField(max_length=200, allow_blank=True)
    field = serializers.CharField(max_length=100, allow_blank=True)
    value = serializers.CharField(max_length=40, allow_blank=True)


class InspectionInput(QueuedInput):
    milestone = serializers.CharField()
    date = Day()
    place = serializers.CharField(max_length=200)
    result = serializers.ChoiceField(Inspection.Result.choices)
    notes = serializers.CharField(max_length=20_000)
    answers = serializers.ListField(child=AnswerInput(), required=False, max_length=1000)
    findings = serializers.ListField(child=FindingInput(), required=False, max_length=200)
    photos = serializers.ListField(child=PhotoInput(), required=False, max_length=MAX_PHOTOS)
    measurements = serializers.ListField(child=ReadingInput(), required=False, max_length=1000)
    pasted = _words(200_000, trim_whitespace=False, help_text="Measurements from a spreadsheet.")
    repair = _words(help_text="Why earlier readings of the same dimensions no longer stand.")
    conditions = serializers.DictField(child=serializers.CharField(max_length=40), required=False)
    decimal_marks = serializers.ListField(
        child=serializers.RegexField(r"^[.,]$"),
        required=False,
        max_length=2,
        help_text="Of the pages on which the figures were typed, so that 1.200 is not misread.",
    )
    sign_off = serializers.BooleanField(required=False)
    drawings = serializers.ListField(
        child=serializers.UUIDField(),
        required=False,
        max_length=5000,
        help_text="The revisions in the pack. Left out: those that govern now.",
    )
    seen_sign_off = serializers.UUIDField(
        required=False, allow_null=True, help_text="The pack's `sign_off`."
    )
    accepted = serializers.ListField(
        child=serializers.CharField(),
        required=False,
        help_text="The `topic` of each conflict in spite of which it is to be filed.",
    )


def notes_from(given: dict[str, Any]) -> Notes:
    parts = {"answers": Answered, "findings": Raised, "photos": Captioned}
    made = {key: [kind(**row) for row in given[key]] for key, kind in parts.items() if key in given}
    fields: dict[str, Any] = given | made
    return Notes(**fields)


class StageQuery(ProjectInput):
    milestone = serializers.CharField()


class PlannedVisitSerializer(Input):
    id = serializers.UUIDField()
    project = serializers.UUIDField(source="project_id")
    milestone = serializers.CharField()
    date = serializers.DateField()
    place = serializers.CharField()


class DaySerializer(Input):
    id = serializers.UUIDField(help_text="Of whoever is signed in.")
    name = serializers.CharField()
    is_surveyor = serializers.BooleanField()
    csrf_token = serializers.CharField(help_text="For a browser's session. A token needs none.")
    visits = PlannedVisitSerializer(many=True)


class ChecklistItemSerializer(Input):
    clause = serializers.CharField()
    subject = serializers.CharField()
    is_referred = serializers.BooleanField()
    rests_on = serializers.CharField()
    verdict = serializers.CharField(help_text="How it stands; empty if nobody has answered.")
    by = serializers.CharField()


class GoverningDrawingSerializer(Input):
    id = serializers.UUIDField()
    title = serializers.CharField()
    url = serializers.CharField()
    size = serializers.IntegerField(allow_null=True, help_text="Of the stamped copy, once made.")
    is_changing = serializers.BooleanField(help_text="A newer revision is under review.")


class OpenPointSerializer(Input):
    title = serializers.CharField()
    text = serializers.CharField()


class LimitSerializer(Input):
    key = serializers.CharField()
    subject = serializers.CharField()
    unit = serializers.CharField()
    limits = serializers.CharField()
    clause = serializers.CharField()


class PackSerializer(Input):
    project = serializers.UUIDField()
    vessel = serializers.CharField()
    yard = serializers.CharField()
    milestone = serializers.CharField()
    title = serializers.CharField()
    url = serializers.CharField()
    sign_off = serializers.UUIDField(allow_null=True)
    checklist = ChecklistItemSerializer(many=True)
    drawings = GoverningDrawingSerializer(many=True)
    comments = OpenPointSerializer(many=True)
    findings = OpenPointSerializer(many=True)
    measurable = serializers.ListField(child=serializers.DictField())
    dimensions = serializers.ListField(child=serializers.DictField())
    conditions = LimitSerializer(many=True)

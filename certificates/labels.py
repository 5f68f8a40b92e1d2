"""The labels that a certified boat carries, with figures that the authority enters."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, Society, User
from approval.gates import lock_under_way
from approval.models import Project
from approval.reports import heading
from calculations.designs import reported_as
from certificates import marking, prerequisites
from certificates.models import LabelSet, Status
from certificates.tasks import print_labels
from infrastructure import jobs
from infrastructure.errors import Blocker, filled, refuse_if_any
from infrastructure.models import Counter
from rulebooks.designs import parse_fields, stated

MAX_MODEL_LENGTH, MAX_SOURCE_LENGTH = 60, 300


def blockers(project: Project) -> list[Blocker]:
    certificate = prerequisites.certificate_of(project)
    if certificate and certificate.status == Status.VALID:
        return prerequisites.blockers(project)
    text = _("Labels are issued only while the boat has a valid certificate.")
    return [Blocker(text, project.url("certificates"), Role.CERTIFIER)]


@transaction.atomic
def issue(
    project: Project, figures: dict[str, Any], *, by: User, model: str, source: str
) -> LabelSet:
    """`source` says where the figures come from. A new set replaces the one before."""
    require(by, "certify", project)
    labelling = marking.declared(project.scheme.labelling)
    lock_under_way(project)
    with reported_as():
        capacity = parse_fields(labelling.capacity, figures)
    model, source = filled("model", model), filled("source", source)
    refuse_if_any(blockers(project))
    prerequisites.hold(project)

    society, code = Society.current(), marking.code_of(project)
    certificate, earlier = prerequisites.certificate_of(project), project.label_sets.first()
    assert certificate
    series = code.code if code else society.code
    content = {
        **heading(project, society),
        "labels": [{"title": each.title, "statement": each.statement} for each in labelling.labels],
        "limits": list(capacity.printed().items()),
        "builder_code": code.code if code else "",
        "identification": marking.number_of(project),
        "certificate": certificate.number,
        "verification_url": certificate.content["verification_url"],
        "replaces": earlier.number if earlier else "",
    }
    labels = project.label_sets.create(
        number=f"{series}{Counter.take(f'label {series}'):04}",
        model=model,
        figures=stated(capacity),
        source=source,
        issued_by=by,
        content=content,
    )
    audit.record(by, "issued", labels, figures=labels.figures, source=source, model=model)
    jobs.enqueue(print_labels, labels)
    return labels

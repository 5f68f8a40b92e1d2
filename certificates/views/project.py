"""A project's certificates, its conditions of class and its periodic surveys."""

from functools import partial
from uuid import UUID

from django.db.models import Q
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest, may, require
from accounts.forms import ReasonForm
from approval.views.lookups import project_for
from calculations.wording import worded
from certificates import conditions, deadlines, forms, issuing, papers, periodic
from certificates.models import Certificate, Condition, PeriodicSurvey
from certificates.views import changes
from infrastructure.pages import form_page, page_of, pdf_page, posted


def overview(request: PageRequest, id: UUID) -> HttpResponse:
    project, today = project_for(request, id), request.society.today()
    issued = list(project.certificates.prefetch_related("events__by"))
    current = list(project.certificates.current())
    due = issuing.to_issue(project)
    surveys = project.periodic_surveys.filter(certificates__in=current).select_related(
        "endorsement__surveyor"
    )
    imposed = project.class_conditions.select_related("imposed_by", "clearance__by")
    is_open = bool(due) or any(certificate.is_live for certificate in current)
    waiting = issuing.holding_back(project) if is_open else []
    mine = [paper for paper in due if may(request.user, issuing.issuing(paper))]
    context = {
        "project": project,
        "current": [(each, changes.offered(each, request.user)) for each in current],
        "issued": issued if any(each.events.all() for each in issued) else [],
        "waiting": waiting,
        "papers": [(paper, paper in mine) for paper in due],
        "next_step": mine[0] if mine and not waiting else None,
        "conditions": [(condition, condition.status_on(today)) for condition in imposed],
        "surveys": [(survey, survey.status_on(today)) for survey in surveys],
        "is_open": is_open,
        "sets_conditions": is_open and may(request.user, conditions.handling(request.user)),
    }
    return render(request, "certificates/overview.html", context)


def issue(request: PageRequest, id: UUID, kind: str) -> HttpResponse:
    project = project_for(request, id)
    if kind not in [paper.key for paper in project.scheme.certificates]:
        raise Http404
    paper = issuing.type_of(project, kind)
    require(request.user, issuing.issuing(paper))
    issuing.require_independent(request.user, project, paper)
    provisional = issuing.provisional_of(project)
    earlier = provisional.content if provisional else {}
    initial = papers.notation(project, earlier.get("character", ""))
    form = forms.IssueForm(
        project.scheme,
        **posted(request),
        initial=initial | {"restrictions": issuing.usual_restrictions(project)},
    )
    lead = _(
        "For %(vessel)s, owned by %(owner)s. It will be valid for %(months)d months from today, "
        "and cannot be changed."
    )
    if project.scheme.characters and paper.stage != "provisional":
        lead = _("For %(vessel)s, owned by %(owner)s. It runs from today, and cannot be changed.")
    words = {"vessel": project.name, "owner": project.owner_name}
    return form_page(
        request,
        form,
        partial(issuing.issue, project, kind, by=request.user),
        title=_("Issue the %(title)s") % {"title": worded(paper.title).lower()},
        lead=lead % (words | {"months": issuing.months_of(project, paper, initial["character"])}),
        button=_("Issue certificate"),
        back=project.url("certificates"),
        done=_("The certificate is issued."),
        project=project,
    )


def pdf(request: PageRequest, id: UUID) -> HttpResponseBase:
    certificate = get_object_or_404(Certificate.objects.visible_to(request.user), id=id)
    return pdf_page(request, certificate, f"{certificate.number}.pdf")


def impose(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, conditions.handling(request.user))
    return form_page(
        request,
        forms.ConditionForm(**posted(request)),
        partial(conditions.impose, project, by=request.user),
        title=_("Add a condition of class") if project.scheme.gives_class else _("Add a condition"),
        button=_("Add condition"),
        back=project.url("certificates"),
        done=_("The condition is added."),
        project=project,
    )


def clear(request: PageRequest, id: UUID) -> HttpResponse:
    condition = get_object_or_404(Condition.objects.visible_to(request.user), id=id)
    require(request.user, conditions.handling(request.user))
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(conditions.clear, condition, by=request.user),
        title=_("Clear %s") % condition,
        lead=condition.text,
        button=_("Clear condition"),
        back=condition.project.url("certificates"),
        done=_("The condition is cleared."),
        project=condition.project,
    )


def endorse(request: PageRequest, id: UUID) -> HttpResponse:
    survey = get_object_or_404(PeriodicSurvey.objects.visible_to(request.user), id=id)
    require(request.user, "survey")
    return form_page(
        request,
        forms.EndorsementForm(**posted(request), initial={"date": request.society.today()}),
        partial(periodic.endorse, survey, by=request.user),
        title=_("Endorse the %s") % survey,
        lead=_("You confirm that the survey was held, and that it was satisfactory."),
        button=_("Endorse"),
        back=survey.project.url("certificates"),
        done=_("The survey is endorsed."),
        project=survey.project,
    )


def falling_due(request: PageRequest) -> HttpResponse:
    """Every certificate that is neither withdrawn nor superseded, the most pressing first."""
    require(request.user, "oversee")
    certificates = Certificate.objects.visible_to(request.user).live().select_related("project")
    if query := request.GET.get("q", "").replace("\0", "").strip():
        certificates = certificates.filter(
            Q(project__name__icontains=query) | Q(number__icontains=query)
        )
    page, today = page_of(request, deadlines.soonest_first(certificates)), request.society.today()
    due = deadlines.of(list(page))
    rows = [(each, each.status_on(today), due[each.pk][:3]) for each in page]
    context = {"page": page, "rows": rows, "query": query, "today": today}
    return render(request, "certificates/list.html", context)

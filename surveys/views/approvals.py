from functools import partial
from uuid import UUID

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from approval.models import Project
from approval.views.lookups import project_for
from infrastructure.pages import came_from, form_page, posted
from surveys import approvals
from surveys.forms import approvals as forms
from surveys.models import YardApproval


def listing(request: PageRequest) -> HttpResponse:
    rows = YardApproval.objects.visible_to(request.user).select_related("yard", "withdrawal")
    today = request.society.today()
    context = {
        "title": _("Yard approvals"),
        "rows": [
            {"yard": approval.yard, "approval": approval, "status": approval.status_on(today)}
            for approval in rows.order_by("yard__name", "title", "-valid_until")
        ],
    }
    return render(request, "surveys/approvals.html", context)


def record(request: PageRequest) -> HttpResponse:
    require(request.user, "survey")
    initial = {"valid_from": request.society.today(), "yard": request.GET.get("yard")}
    return form_page(
        request,
        forms.ApprovalForm(request.GET.get("rulebook", ""), **posted(request), initial=initial),
        partial(approvals.record, by=request.user),
        title=_("Record a workshop assessment or material approval"),
        lead=_("It serves every project of the yard while it is valid."),
        button=_("Record"),
        back=came_from(request, reverse("yard-approvals")),
        done=_("The approval is recorded."),
    )


def withdraw(request: PageRequest, id: UUID) -> HttpResponse:
    approval = get_object_or_404(YardApproval.objects.visible_to(request.user), id=id)
    require(request.user, "survey")
    return form_page(
        request,
        forms.WithdrawalForm(**posted(request), initial={"effective": request.society.today()}),
        partial(approvals.withdraw, approval, by=request.user),
        title=_("Withdraw %(approval)s") % {"approval": approval},
        button=_("Withdraw"),
        back=approval.get_absolute_url(),
        done=_("The approval is withdrawn."),
    )


def rely(request: PageRequest, id: UUID, clause: str) -> HttpResponse:
    project = project_for(request, id, "survey")
    return form_page(
        request,
        forms.RelianceForm(_position(project, clause), **posted(request)),
        partial(approvals.rely, project, clause, by=request.user),
        title=_("Sign for %(clause)s by reference") % {"clause": clause},
        lead=_("These approvals must stay valid until the hull is built."),
        button=_("Sign"),
        back=f"{project.url('milestones')}#approvals",
        done=_("Your signature is recorded."),
        project=project,
    )


def inspect_instead(request: PageRequest, id: UUID, clause: str) -> HttpResponse:
    project = project_for(request, id, "survey")
    return form_page(
        request,
        forms.InsteadForm(**posted(request)),
        partial(approvals.inspect_instead, project, clause, by=request.user),
        title=_("Settle %(clause)s for this boat") % {"clause": _position(project, clause).clause},
        button=_("Sign"),
        back=f"{project.url('milestones')}#approvals",
        done=_("Your signature is recorded."),
        project=project,
    )


def _position(project: Project, clause: str) -> approvals.Position:
    for position in approvals.positions(project):
        if position.clause == clause:
            return position
    raise Http404

from functools import partial
from uuid import UUID

from django.contrib.auth.decorators import login_not_required
from django.db.models import Q
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from accounts.access import PageRequest, may, require
from approval.views.lookups import project_for
from certificates import issuing, readiness
from certificates.forms import IssueForm
from certificates.models import Certificate
from infrastructure.pages import form_page, page_of, pdf_page, posted


def overview(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    certificates = list(project.certificates.all())
    issued = {certificate.kind for certificate in certificates}
    due = [paper for paper in project.scheme.certificates if paper.key not in issued]
    context = {
        "project": project,
        "certificates": certificates,
        "waiting": readiness.blockers(project),
        "papers": [(paper, may(request.user, issuing.issuing(paper))) for paper in due],
    }
    return render(request, "certificates/overview.html", context)


def issue(request: PageRequest, id: UUID, kind: str) -> HttpResponse:
    project = project_for(request, id)
    if kind not in [paper.key for paper in project.scheme.certificates]:
        raise Http404
    paper = issuing.type_of(project, kind)
    require(request.user, issuing.issuing(paper))
    lead = _("It will be valid for %(months)d months from today, and cannot be changed.")
    return form_page(
        request,
        IssueForm(**posted(request)),
        partial(issuing.issue, project, kind, by=request.user),
        title=_("Issue the %(title)s") % {"title": paper.title.lower()},
        lead=lead % {"months": request.society.provisional_months},
        button=_("Issue certificate"),
        back=project.url("certificates"),
        done=_("The certificate is issued."),
        project=project,
    )


def pdf(request: PageRequest, id: UUID) -> HttpResponseBase:
    certificate = get_object_or_404(Certificate.objects.visible_to(request.user), id=id)
    return pdf_page(request, certificate, f"{certificate.number}.pdf")


@login_not_required
def look_up(request: PageRequest) -> HttpResponse:
    if number := issuing.normalise_tracking_number(request.GET.get("number", "")[:60]):
        return redirect("verify", number)
    return render(request, "certificates/verify.html")


@login_not_required
@never_cache
def verify(request: PageRequest, tracking_number: str) -> HttpResponse:
    number = issuing.normalise_tracking_number(tracking_number[:60])
    certificate = Certificate.objects.filter(tracking_number=number).first()
    if certificate is None:
        return render(request, "certificates/verify.html", {"unknown": number}, status=404)
    context = {"certificate": certificate, "status": certificate.status_on(request.society.today())}
    return render(request, "certificates/verified.html", context)


@login_not_required
def public_register(request: PageRequest) -> HttpResponse:
    certificates = Certificate.objects.filter(valid_until__gte=request.society.today())
    if query := request.GET.get("q", "").replace("\0", "").strip():
        certificates = certificates.filter(
            Q(content__vessel__icontains=query) | Q(number__icontains=query)
        )
    context = {"page": page_of(request, certificates), "query": query}
    return render(request, "certificates/register.html", context)

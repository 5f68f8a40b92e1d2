from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import render

from accounts.access import PageRequest
from approval.views.lookups import project_for
from surveys import approvals, as_built, deviations, inspections, milestones, trials


def overview(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    visits = project.visit_requests.live().exclude(
        status="confirmed", date__lt=request.society.today()
    )
    next_visit = {visit.milestone: visit for visit in visits.reverse()}
    context = {
        "project": project,
        "stages": [
            (stage, next_visit.get(key)) for key, stage in milestones.progress(project).items()
        ],
        "findings": project.findings.outstanding().with_thread(),
        "readings": len(as_built.standing(project)),
        "short": [*as_built.blockers(project), *inspections.unproven(project)],
        "failed_trials": trials.blockers(project),
        "deviations": deviations.outstanding(project),
        "positions": approvals.positions(project),
        "trials": project.trial_records.last(),
        "papers": project.ship_papers.all(),
    }
    return render(request, "surveys/overview.html", context)

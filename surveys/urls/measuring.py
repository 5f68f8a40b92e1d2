from django.urls import path

from surveys.views import approvals, lots, measurements, overview, requests, ship_papers

_project, _inspection = "projects/<uuid:id>", "inspections/<uuid:id>"

urlpatterns = [
    path(f"{_project}/surveys/", overview.overview, name="milestones"),
    path(f"{_project}/surveys/as-built/", measurements.comparison, name="as-built"),
    path(f"{_inspection}/measurements/new/", measurements.measure, name="measure"),
    path(f"{_inspection}/specimens/<slug:kind>/", measurements.specimens, name="test-specimens"),
    path(f"{_inspection}/conditions/new/", measurements.read_conditions, name="read-conditions"),
    path(f"{_inspection}/lot/", lots.examine, name="examine-lot"),
    path("shortfalls/<uuid:id>/accept/", measurements.accept, name="accept-shortfall"),
    path("shortfalls/<uuid:id>/second/", measurements.second, name="second-shortfall"),
    path("shortfalls/<uuid:id>/revoke/", measurements.revoke, name="revoke-shortfall"),
    path("findings/<uuid:id>/deviation/", measurements.send_back, name="send-drawing-back"),
    path("agenda/", requests.agenda, name="agenda"),
    path("agenda/visits.ics", requests.calendar, name="agenda-calendar"),
    path(f"{_project}/surveys/<slug:key>/request/", requests.ask, name="request-visit"),
    path("visit-requests/<uuid:id>/propose/", requests.propose, name="propose-visit"),
    path("visit-requests/<uuid:id>/confirm/", requests.confirm, name="confirm-visit"),
    path("visit-requests/<uuid:id>/cancel/", requests.cancel, name="cancel-visit"),
    path("yard-approvals/", approvals.listing, name="yard-approvals"),
    path("yard-approvals/new/", approvals.record, name="record-yard-approval"),
    path("yard-approvals/<uuid:id>/withdraw/", approvals.withdraw, name="withdraw-yard-approval"),
    path(f"{_project}/approvals/<clause>/rely/", approvals.rely, name="rely-on-approvals"),
    path(f"{_project}/approvals/<clause>/own/", approvals.inspect_instead, name="inspect-instead"),
    path(f"{_inspection}/trials/", ship_papers.record_trials, name="record-trials"),
    path(f"{_project}/ship-papers/<slug:kind>/", ship_papers.issue, name="issue-ship-paper"),
    path("ship-papers/<uuid:id>/", ship_papers.paper, name="ship-paper"),
]

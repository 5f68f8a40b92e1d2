from functools import partial
from uuid import UUID

from django.http import HttpResponse
from django.utils.translation import gettext as _

from accounts.access import PageRequest
from infrastructure.pages import form_page, posted
from surveys import lots
from surveys.forms.lots import ExaminationForm
from surveys.views.measurements import inspection_for


def examine(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = inspection_for(request, id)
    project = inspection.project
    lead = _("For a sample, take the size and the acceptance number from %s.")
    return form_page(
        request,
        ExaminationForm(**posted(request), initial={"sample_size": len(project.units)}),
        partial(lots.examine, inspection, by=request.user),
        title=_("Examine the lot at %(inspection)s") % {"inspection": inspection},
        lead=lead % project.scheme.sampling if project.scheme.sampling else "",
        button=_("Record"),
        back=f"{project.url('milestones')}#lot",
        done=_("The examination is recorded."),
        project=project,
    )

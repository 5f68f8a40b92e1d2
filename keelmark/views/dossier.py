from uuid import UUID

from django.http import StreamingHttpResponse

from accounts.access import PageRequest
from approval.views.lookups import project_for
from keelmark import dossier


def download(request: PageRequest, id: UUID) -> StreamingHttpResponse:
    return dossier.download(project_for(request, id), request.user)

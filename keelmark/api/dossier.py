from uuid import UUID

from django.http import StreamingHttpResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from accounts.endpoints import signed_in
from approval.models import Project
from keelmark import dossier


class Dossier(APIView):
    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> StreamingHttpResponse:
        """The project's record that the user may see, with a checksum list."""
        user = signed_in(request)
        return dossier.download(get_object_or_404(Project.objects.visible_to(user), id=id), user)

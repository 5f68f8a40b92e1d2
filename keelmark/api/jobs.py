from uuid import UUID

from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.endpoints import signed_in
from infrastructure.api import JobSerializer, takes
from infrastructure.models import Job
from keelmark import retries


class FailedJobs(ListAPIView[Job]):
    queryset = Job.objects.none()
    serializer_class = JobSerializer

    def list(self, request: Request) -> Response:
        user = signed_in(request)
        page = self.paginate_queryset(retries.failed(user)) or []
        seen = retries.all_as_seen_by(user, page)
        return self.get_paginated_response(self.get_serializer(seen, many=True).data)


class RetryJob(APIView):
    @takes(None, JobSerializer, 200)
    def post(self, request: Request, id: UUID) -> Response:
        user = signed_in(request)
        return Response(JobSerializer(retries.retry(retries.job_for(user, id), by=user)).data)

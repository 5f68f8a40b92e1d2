from uuid import UUID

from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.endpoints import signed_in
from infrastructure.api import JobSerializer, takes
from keelmark import retries


class RetryJob(APIView):
    @takes(None, JobSerializer, 200)
    def post(self, request: Request, id: UUID) -> Response:
        user = signed_in(request)
        return Response(JobSerializer(retries.retry(retries.job_for(user, id), by=user)).data)

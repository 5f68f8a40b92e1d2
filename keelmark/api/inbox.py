from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.endpoints import LongList, signed_in
from infrastructure.api import Input, takes
from keelmark import inbox, notifications
from keelmark.models import Notification


class InboxItemSerializer(Input):
    project = serializers.UUIDField(allow_null=True)
    text = serializers.CharField()
    url = serializers.CharField()
    since = serializers.DateTimeField(allow_null=True)
    due = serializers.DateField(allow_null=True)


class TraySerializer(Input):
    title = serializers.CharField()
    items = InboxItemSerializer(many=True)


class InboxSerializer(Input):
    results = TraySerializer(many=True)


class Inbox(APIView):
    @extend_schema(responses=InboxSerializer)
    def get(self, request: Request) -> Response:
        return Response(InboxSerializer({"results": inbox.trays(signed_in(request))}).data)


class NotificationSerializer(serializers.ModelSerializer[Notification]):
    class Meta:
        model = Notification
        fields = ["id", "project", "text", "quote", "url", "created_at", "read_at"]


class NotificationFilter(filters.FilterSet):
    unread = filters.BooleanFilter("read_at", "isnull")


class ReadAllInput(Input):
    until = serializers.DateTimeField(required=False, help_text="Later ones stay unread.")


class Notifications(LongList[Notification]):
    queryset = Notification.objects.all()
    serializer_class = NotificationSerializer
    filterset_class = NotificationFilter

    @takes(None, NotificationSerializer, 200)
    @action(["post"], detail=True, url_path="read", url_name="read")
    def read_one(self, request: Request, pk: str) -> Response:
        notification = self.get_object()
        notifications.mark_read(self.user, only=notification.pk)
        return self.respond(notification)

    @takes(ReadAllInput, None, 204)
    @action(["post"], detail=False, url_path="read-all")
    def read_all(self, request: Request) -> Response:
        notifications.mark_read(self.user, **self.given(ReadAllInput))
        return Response(status=204)


class MailChoiceSerializer(Input):
    by_mail = serializers.BooleanField()


class MailChoice(APIView):
    """Whether your notifications also come by mail."""

    @extend_schema(responses=MailChoiceSerializer)
    def get(self, request: Request) -> Response:
        return Response({"by_mail": notifications.wants_mail(signed_in(request))})

    @takes(MailChoiceSerializer, MailChoiceSerializer, 200)
    def put(self, request: Request) -> Response:
        given = MailChoiceSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        notifications.choose_mail(by=signed_in(request), **given.validated_data)
        return self.get(request)

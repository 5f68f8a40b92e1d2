"""The application's routes, and the bare page that its speed is measured against."""

from functools import cache

from django.http import HttpResponse
from django.template import Context, Template
from django.urls import include, path

from accounts.access import PageRequest
from accounts.models import Organisation


@cache
def _template() -> Template:
    return Template("<!doctype html><title>Bare</title><p>{{ name }} of {{ organisation }}")


def page(request: PageRequest) -> HttpResponse:
    """A signed-in view with one query and a small template."""
    organisation = Organisation.objects.get(pk=request.user.organisation_id)
    context = Context({"name": request.user.name, "organisation": organisation})
    return HttpResponse(_template().render(context))


urlpatterns = [path("bare/", page), path("", include("keelmark.urls"))]

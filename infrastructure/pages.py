"""What the pages of every app share: a form that performs an action, and a file being made."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.core.paginator import Page
from django.db.models import QuerySet
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme

from infrastructure import files
from infrastructure.admission import validate_year
from infrastructure.errors import Refused
from infrastructure.models import Rendered
from infrastructure.paging import Paginator


class FormRenderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class Prose(forms.CharField):
    """A few lines of the user's own words."""

    def __init__(self, *, max_length: int = 20_000, **kwargs: Any) -> None:
        super().__init__(max_length=max_length, widget=forms.Textarea({"rows": 3}), **kwargs)


class Day(forms.DateField):
    widget = forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    default_validators = [validate_year]


def posted(request: HttpRequest) -> dict[str, Any]:
    """A form's arguments: what was posted, even if that is nothing, or none on a GET."""
    return {"data": request.POST, "files": request.FILES} if request.method == "POST" else {}


def came_from(request: HttpRequest, default: str) -> str:
    """The page that `?next=` names, for an action that several pages offer."""
    named = request.GET.get("next", "")
    return (
        named if named.startswith("/") and url_has_allowed_host_and_scheme(named, None) else default
    )


def form_page(
    request: HttpRequest,
    form: forms.BaseForm,
    action: Callable[..., Any],
    *,
    title: str,
    button: str,
    back: str,
    done: str = "",
    open_result: bool = False,
    template: str = "forms/page.html",
    **context: Any,
) -> HttpResponse:
    """Call `action` with a valid form's fields and go back, or on to what it made. Otherwise show
    the form again, with the user's typing and what is wrong."""
    status = 400 if form.is_bound else 200
    if form.is_valid():
        try:
            result = action(**form.cleaned_data)
        except ValidationError as error:
            show_errors(form, error)
        except Refused as refusal:
            status, context["blockers"] = refusal.status, refusal.reasons
        else:
            if isinstance(result, HttpResponse):  # It shows something that is not kept.
                return result
            if done:
                messages.success(request, done)
            return redirect(result.get_absolute_url() if open_result else back)
    context |= {"form": form, "title": title, "button": button, "back": back}
    return render(request, template, context, status=status)


def show_errors(form: forms.BaseForm, error: ValidationError) -> None:
    errors = error.message_dict if hasattr(error, "error_dict") else {"": error.messages}
    for field, texts in errors.items():
        for text in texts:
            if field in form.fields:
                form.add_error(field, text)
            else:
                form.add_error(
                    None, text if field in ("", NON_FIELD_ERRORS) else f"{field}: {text}"
                )


def pdf_page(request: HttpRequest, record: Rendered, name: str) -> HttpResponseBase:
    """The record's PDF or, until it is made, a page that waits for it."""
    if record.file and request.headers.get("HX-Request"):
        return HttpResponse(headers={"HX-Redirect": request.path})
    if record.file:
        return files.respond(record.file, name, "application/pdf")
    context = {"job": record.job, "name": name}
    return render(request, "infrastructure/making.html", context, status=202)


def page_of(request: HttpRequest, rows: QuerySet[Any], size: int = 50) -> Page[Any]:
    return Paginator(rows, size).get_page(request.GET.get("page"))

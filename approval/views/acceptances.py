from collections.abc import Callable
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.access import Action, PageRequest, require
from accounts.forms import ReasonForm
from approval import acceptances
from approval.forms.calculation import FigureForm
from approval.models import OpenResult
from approval.wording import subject_in_words
from infrastructure.pages import form_page, posted


def accept(request: PageRequest, id: UUID) -> HttpResponse:
    return _page(
        request,
        _result(request, id, "review"),
        ReasonForm(**posted(request)),
        acceptances.accept,
        title=_("Accept: %(subject)s"),
        button=_("Accept result"),
        done=_("Your acceptance is recorded."),
    )


def second(request: PageRequest, id: UUID) -> HttpResponse:
    return _page(
        request,
        _result(request, id, "second"),
        forms.Form(**posted(request)),
        acceptances.second,
        title=_("Second the acceptance: %(subject)s"),
        button=_("I agree to accept it"),
        done=_("The result is accepted."),
    )


def revoke(request: PageRequest, id: UUID) -> HttpResponse:
    return _page(
        request,
        _result(request, id, "second"),
        ReasonForm(**posted(request)),
        acceptances.revoke,
        title=_("Revoke the acceptance: %(subject)s"),
        button=_("Revoke acceptance"),
        done=_("The acceptance is revoked."),
        note=_("The result holds back the certificate again, and puts an issued one in doubt."),
    )


def enter_figure(request: PageRequest, id: UUID) -> HttpResponse:
    result = _result(request, id, "review")
    return _page(
        request,
        result,
        FigureForm(result, **posted(request)),
        acceptances.enter_figure,
        title=_("Enter the figure: %(subject)s"),
        button=_("Judge against this figure"),
        done=_("The figure is recorded."),
        note=_("If the offer meets your figure, the result is accepted. If not, it fails."),
    )


def _result(request: PageRequest, id: UUID, action: Action) -> OpenResult:
    result = get_object_or_404(OpenResult.objects.visible_to(request.user), id=id)
    require(request.user, action)
    return result


def _page(
    request: PageRequest,
    result: OpenResult,
    form: forms.Form,
    action: Callable[..., Any],
    *,
    title: str,
    button: str,
    done: str,
    note: str = "",
) -> HttpResponse:
    return form_page(
        request,
        form,
        partial(action, result, by=request.user),
        title=title % {"subject": subject_in_words(result.subject)},
        button=button,
        back=result.project.url("calculation"),
        done=done,
        template="approval/accept_result.html",
        project=result.project,
        result=result,
        note=note,
    )

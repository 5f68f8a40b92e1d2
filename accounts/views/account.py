"""One's own password, authenticator and tokens."""

import secrets
from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import administration, audit, forms, passwords, tokens, two_step
from accounts.access import PageRequest
from infrastructure.pages import form_page, posted


def account(request: PageRequest, **shown: Any) -> HttpResponse:
    context = {
        "tokens": request.user.tokens.all(),
        "form": forms.TokenForm(),
        "codes_left": request.user.has_two_step and two_step.recovery_codes_left(request.user),
    }
    return render(request, "accounts/account.html", context | shown)


@require_POST
@never_cache
def new_token(request: PageRequest) -> HttpResponse:
    form = forms.TokenForm(request.POST)
    if not form.is_valid():
        return account(request, form=form)
    return account(request, key=tokens.issue(request.user, **form.cleaned_data))


@require_POST
def revoke_token(request: PageRequest, id: UUID) -> HttpResponse:
    tokens.revoke(get_object_or_404(request.user.tokens, id=id), by=request.user)
    messages.success(request, _("The token no longer works."))
    return redirect("account")


def change_password(request: PageRequest) -> HttpResponse:
    @transaction.atomic
    def save(password: str) -> None:
        administration.set_password(request.user, password)
        request.user.save(update_fields=["password"])
        update_session_auth_hash(request, request.user)
        audit.record(request.user, "changed the password of", request.user)

    return _confirmed(
        request,
        forms.ChangePasswordForm,
        save,
        title=_("Change your password"),
        button=_("Change password"),
        done=_("Your password is changed, and your other sessions are ended."),
    )


@never_cache
def start_two_step(request: PageRequest) -> HttpResponse:
    if request.user.has_two_step:
        return redirect("account")
    seed = request.session.setdefault("totp_seed", secrets.token_hex(32))
    app = two_step.offer(request.user, seed)

    def start(code: str) -> HttpResponse:
        codes = two_step.start(request.user, seed, code)
        del request.session["totp_seed"]
        update_session_auth_hash(request, request.user)
        return _show_codes(request, codes)

    return _confirmed(
        request,
        forms.StartTwoStepForm,
        start,
        title=_("Set up two-step sign-in"),
        button=_("Turn it on"),
        template="accounts/start_two_step.html",
        is_required=request.society.requires_two_step_of(request.user),
        qr_code=two_step.qr_code(app),
        typed_key=two_step.typed_key(app),
    )


def stop_two_step(request: PageRequest) -> HttpResponse:
    return _confirmed(
        request,
        forms.ConfirmForm,
        lambda: two_step.stop(request.user),
        title=_("Remove the authenticator"),
        lead=_("To change phones, remove it and set up the new one."),
        button=_("Remove it"),
        done=_("The authenticator is removed."),
    )


@never_cache
def new_recovery_codes(request: PageRequest) -> HttpResponse:
    return _confirmed(
        request,
        forms.ConfirmForm,
        lambda: _show_codes(request, two_step.new_recovery_codes(request.user)),
        title=_("Make new recovery codes"),
        lead=_("The present ones stop working."),
        button=_("Make new codes"),
    )


def _show_codes(request: PageRequest, codes: list[str]) -> HttpResponse:
    return render(request, "accounts/recovery_codes.html", {"codes": codes})


def _confirmed(
    request: PageRequest,
    kind: type[forms.ConfirmForm],
    action: Callable[..., object],
    **page: Any,
) -> HttpResponse:
    """A form that asks for the password, so that an unattended screen is not enough."""
    user, form = request.user, kind(**posted(request))
    if not user.has_usable_password():  # As in the demo.
        del form.fields["present"]

    def act(present: str | None = None, **fields: str) -> object:
        if present is not None and not passwords.check(request, user.username, present):
            raise ValidationError({"present": _("That is not your password.")})
        return action(**fields)

    return form_page(request, form, act, back=reverse("account"), **page)

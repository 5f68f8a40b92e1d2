"""Signing in, and one's own account."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.views import LoginView
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import audit, tokens
from accounts.access import PageRequest
from accounts.models import Society, User
from infrastructure.pages import form_page


def _is_demo() -> bool:
    return settings.DEMO_SIGN_IN and Society.current().is_demo


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        if _is_demo():
            people = User.objects.filter(is_active=True).select_related("organisation")
            context["demo_people"] = people.order_by("created_at")
        return super().get_context_data(**context)


@login_not_required
@require_POST
def demo_sign_in(request: PageRequest, username: str) -> HttpResponse:
    if not _is_demo():
        raise Http404
    login(request, get_object_or_404(User, username=username, is_active=True))
    return redirect("inbox")


def account(request: PageRequest) -> HttpResponse:
    return render(request, "accounts/account.html")


@require_POST
@never_cache
def new_token(request: PageRequest) -> HttpResponse:
    return render(request, "accounts/account.html", {"token": tokens.issue(request.user)})


@require_POST
def revoke_tokens(request: PageRequest) -> HttpResponse:
    tokens.revoke_all(request.user)
    messages.success(request, _("Your API tokens no longer work."))
    return redirect("account")


def change_password(request: PageRequest) -> HttpResponse:
    form = PasswordChangeForm(request.user, request.POST if request.method == "POST" else None)

    @transaction.atomic
    def save(**fields: str) -> None:
        update_session_auth_hash(request, form.save())
        audit.record(request.user, "changed the password of", request.user)

    return form_page(
        request,
        form,
        save,
        title=_("Change your password"),
        button=_("Change password"),
        back=reverse("account"),
        done=_("Your password is changed."),
    )

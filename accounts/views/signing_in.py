"""Signing in: a password, then a code for those who have an authenticator."""

from typing import Any

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import audit, passwords, two_step
from accounts.access import PageRequest
from accounts.attempts import TooManyAttempts
from accounts.forms import CodeForm
from accounts.models import Society, User
from infrastructure.pages import form_page, posted
from infrastructure.rates import client

HALF_WAY = "half_signed_in"
SECONDS_FOR_CODE = 600
BACKEND = "django.contrib.auth.backends.ModelBackend"


def _is_demo() -> bool:
    return settings.DEMO_SIGN_IN and Society.current().is_demo


class SignInForm(AuthenticationForm):
    def clean(self) -> dict[str, Any]:
        if self.errors or self.request is None:
            return self.cleaned_data
        try:
            self.user_cache = passwords.check(self.request, **self.cleaned_data)
        except TooManyAttempts as refusal:
            raise ValidationError(str(refusal), code="throttled") from None
        if self.user_cache is None:
            raise self.get_invalid_login_error()
        return self.cleaned_data


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        if _is_demo():
            people = User.objects.filter(is_active=True).select_related("organisation")
            context["demo_people"] = people.order_by("created_at")
        return super().get_context_data(**context)

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        user = form.get_user()
        if not user.has_two_step:
            _sign_in(self.request, user)
            return redirect(self.get_success_url())
        self.request.session.cycle_key()
        self.request.session[HALF_WAY] = {
            "user": str(user.pk),
            "hash": user.get_session_auth_hash(),
            "until": timezone.now().timestamp() + SECONDS_FOR_CODE,
            "next": self.get_success_url(),
        }
        return redirect("second-step")

    def form_invalid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_invalid(form)
        if form.has_error("__all__", "throttled"):
            response.status_code = TooManyAttempts.status
        return response


@login_not_required
@never_cache
def second_step(request: PageRequest) -> HttpResponse:
    begun = request.session.get(HALF_WAY)
    if not begun or begun["until"] < timezone.now().timestamp():
        return redirect("sign-in")
    user = User.objects.get(pk=begun["user"])
    if not user.is_active or user.get_session_auth_hash() != begun["hash"]:
        return redirect("sign-in")

    def finish(code: str) -> None:
        if not two_step.accepts(user, code, address=client(request)):
            raise ValidationError({"code": _("That code is wrong, or has been used.")})
        del request.session[HALF_WAY]
        _sign_in(request, user)

    form = CodeForm(**posted(request))
    form.fields["code"].widget.attrs["autofocus"] = True
    return form_page(
        request,
        form,
        finish,
        title=_("Enter your code"),
        lead=_("The six digits in your authenticator app, or one of your recovery codes."),
        button=_("Sign in"),
        back=begun["next"],
        template="accounts/second_step.html",
    )


@login_not_required
@require_POST
def demo_sign_in(request: PageRequest, username: str) -> HttpResponse:
    if not _is_demo():
        raise Http404
    login(request, get_object_or_404(User, username=username, is_active=True), BACKEND)
    return redirect("inbox")


@transaction.atomic
def _sign_in(request: HttpRequest, user: User) -> None:
    login(request, user, BACKEND)
    audit.record(user, "signed in as", user, address=client(request))

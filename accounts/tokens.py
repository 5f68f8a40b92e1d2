"""API tokens."""

import hashlib
import secrets

from django.db import transaction
from django.utils.translation import gettext as _
from rest_framework import authentication, exceptions

from accounts import audit
from accounts.models import Token, User


@transaction.atomic
def issue(user: User) -> str:
    """A new token, which cannot be shown again."""
    key = secrets.token_hex(24)
    audit.record(user, "created", user.tokens.create(sha256=_hash(key)))
    return key


@transaction.atomic
def revoke_all(user: User) -> None:
    user.tokens.all().delete()
    audit.record(user, "revoked the API tokens of", user)


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        tokens = Token.objects.select_related("user").filter(user__is_active=True)
        token = tokens.filter(sha256=_hash(key)).first()
        if token is None:
            raise exceptions.AuthenticationFailed(_("This token is not valid."))
        return token.user, token


def _hash(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()

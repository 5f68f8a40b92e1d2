"""API tokens."""

import hashlib
import secrets

from django.db import transaction
from django.utils.translation import gettext as _
from rest_framework import authentication, exceptions

from accounts import audit
from accounts.access import require
from accounts.models import Token, User


@transaction.atomic
def issue(user: User, name: str = "") -> str:
    """A new token, which cannot be shown again."""
    key = secrets.token_hex(24)
    audit.record(user, "created", user.tokens.create(name=name, sha256=_hash(key)), name=name)
    return key


@transaction.atomic
def revoke(token: Token, *, by: User) -> None:
    if by != token.user:
        require(by, "administer")
    audit.record(by, "revoked", token, name=token.name)
    token.delete()


@transaction.atomic
def revoke_all(user: User, *, by: User) -> None:
    if by != user:
        require(by, "administer")
    count, _kinds = user.tokens.all().delete()
    if count:
        audit.record(by, "revoked the API tokens of", user, count=count)


class TokenAuthentication(authentication.TokenAuthentication):
    def authenticate_credentials(self, key: str) -> tuple[User, Token]:
        tokens = Token.objects.select_related("user").filter(user__is_active=True)
        token = tokens.filter(sha256=_hash(key)).first()
        if token is None:
            raise exceptions.AuthenticationFailed(_("This token is not valid."))
        return token.user, token


def _hash(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()

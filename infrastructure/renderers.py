"""The API's JSON."""

from typing import Any
from uuid import UUID

from rest_framework import renderers
from rest_framework.utils import encoders


class _Encoder(encoders.JSONEncoder):
    def default(self, obj: Any) -> Any:
        """A page has up to a thousand ids, which the framework tries as six other things first."""
        return str(obj) if type(obj) is UUID else super().default(obj)


class JSONRenderer(renderers.JSONRenderer):
    encoder_class = _Encoder

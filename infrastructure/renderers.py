"""The API's JSON."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import orjson
from rest_framework import renderers

_AS_THE_FRAMEWORK = orjson.OPT_UTC_Z | orjson.OPT_NON_STR_KEYS | orjson.OPT_PASSTHROUGH_DATACLASS


class JSONRenderer(renderers.JSONRenderer):
    """Several times quicker than the framework's, which is left to indent and to write the
    integers of over 64 bits that a draft design may hold."""

    def render(
        self,
        data: Any,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        indent = self.get_indent(accepted_media_type or "", renderer_context or {})
        if data is not None and indent is None:
            with suppress(orjson.JSONEncodeError):
                return orjson.dumps(data, self.encoder_class().default, _AS_THE_FRAMEWORK)
        written: bytes = super().render(data, accepted_media_type, renderer_context)
        return written

"""Responses: JSON, refusals and downloads."""

import json
import re
import unicodedata
from collections.abc import Mapping
from typing import Any

from fastapi import Response

from anchorhold import Refusal

# The status of a refusal by its first cause. Any other is 422.
_STATUS = {
    "forbidden-host": 400,
    "incomplete-request": 400,
    "forbidden-origin": 403,
    "not-found": 404,
    "method-not-allowed": 405,
    "too-slow": 408,
    "too-large": 413,
    "busy": 429,
    "server-fault": 500,
}
# A report has its styles and pictures inside it, and may do nothing else.
_DOWNLOAD_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'; sandbox"


def json_response(data: Any, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    """Plain data as JSON. It is all ASCII, so no text of a user's can fail to encode."""
    return Response(json.dumps(data, separators=(",", ":"), allow_nan=False), status, headers, "application/json")


def refusal_response(refusal: Refusal, headers: Mapping[str, str] | None = None) -> Response:
    """A refusal, as the command line prints it."""
    status = _STATUS.get(refusal.errors[0].code, 422) if refusal.errors else 422
    return json_response(refusal.to_dict(), status, {"Retry-After": "1"} if status == 429 else headers)


def download(content: bytes, media_type: str, title: object, suffix: str) -> Response:
    """A file, named after a design's title in letters, digits and hyphens only."""
    letters = unicodedata.normalize("NFKD", title if isinstance(title, str) else "").encode("ascii", "ignore").decode()
    stem = "-".join(re.findall(r"[a-z0-9]+", letters.lower()))[:60].rstrip("-") or "design"
    name = stem + re.sub(r"[^A-Za-z0-9.]", "", suffix)
    headers = {"Content-Disposition": f'attachment; filename="{name}"', "Content-Security-Policy": _DOWNLOAD_POLICY}
    return Response(content, headers=headers, media_type=media_type)

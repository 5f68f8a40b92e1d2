"""The pages that a user can reach by following links."""

import re
from collections import deque
from urllib.parse import urlsplit

ID = re.compile(r"[0-9a-f-]{36}|(?<=/rules/)[^/]+|(?<=/verify/).+|(?<=/surveys/)(?!as-)[^/]+")


def kinds_of_page(window):
    """One page of each kind: its address with stars for ids, its path, and the server's answer."""
    waiting, tried = deque(["/", "/projects/"]), set()
    # The first project that links lead to may have no certificate.
    certificates = window.request.get("/api/v1/certificates/").json().get("results", [])
    waiting.extend(f"/verify/{each['tracking_number']}/" for each in certificates)
    while waiting:
        path = waiting.popleft()
        if (kind := ID.sub("*", path)) in tried:
            continue
        tried.add(kind)
        answer = window.request.get(path)
        if answer.ok and "text/html" in answer.headers["content-type"]:
            links = re.findall(r'<a [^>]*href="(/[^"]*)"', answer.text())
            waiting.extend(urlsplit(link).path for link in links)
            yield ID.sub("*", urlsplit(answer.url).path), path, answer

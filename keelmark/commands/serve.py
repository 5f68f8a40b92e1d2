"""Migrate, then run the web server and the worker."""

import argparse
import ipaddress
import os
import socket
import urllib.request

from keelmark import processes
from keelmark.commands.installation import CannotStart, add_address, add_data_dir, start_django
from keelmark.datadir import DataDirectory
from keelmark.supervisor import supervise


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--demo", action="store_true", help="sample projects, one-click sign-in")
    add_address(parser)
    add_data_dir(parser)


def run(args: argparse.Namespace) -> int:
    data = DataDirectory.locate(args.data_dir, demo=args.demo)
    if args.demo and data.exists and not data.is_demo:
        raise CannotStart(f"{data.path} holds a real installation, so it cannot be the demo.")
    ip = _listening_address(args.host, args.port, loopback_only=args.demo)
    _require_libraries()

    host = "127.0.0.1" if ip.is_unspecified else f"[{ip}]" if ip.version == 6 else str(ip)
    address = f"http://{host}:{args.port}"
    os.environ.setdefault("KEELMARK_PUBLIC_URL", address)
    os.environ["KEELMARK_DEMO"] = "1" if args.demo else "0"
    start_django(data, demo=args.demo)
    advice = _prepare(data, demo=args.demo)

    return supervise(
        [
            processes.web(str(ip), args.port),
            [*processes.worker(), "--beat"],
            processes.pdf_worker(),
        ],
        is_ready=lambda: _answers(address),
        announcement=f"Keelmark is running at {address}/\n{advice}",
    )


def _listening_address(
    host: str, port: int, *, loopback_only: bool
) -> ipaddress.IPv4Address | ipaddress.IPv6Address:
    if not 0 < port < 2**16:
        raise CannotStart(f"--port must be between 1 and 65535, not {port}.")
    try:
        ip = ipaddress.ip_address(host if ":" in host else socket.gethostbyname(host))
        if loopback_only and not ip.is_loopback:
            raise CannotStart("Anyone can sign in to the demo, so it listens on loopback only.")
        # Granian shares a port that is in use instead of refusing it.
        family = socket.AF_INET6 if ip.version == 6 else socket.AF_INET
        socket.create_server((str(ip), port), family=family).close()
    except (OSError, ValueError) as error:
        raise CannotStart(f"Cannot listen on {host} port {port}: {error}") from None
    return ip


def _require_libraries() -> None:
    from infrastructure.pdf.typesetting import MissingLibraries, require_libraries

    try:
        require_libraries()
    except MissingLibraries as error:
        raise CannotStart(str(error)) from None


def _prepare(data: DataDirectory, *, demo: bool) -> str:
    """Bring the database up to date, and say what to do next."""
    from django.conf import settings
    from django.core.management import call_command
    from django.db import OperationalError, connection
    from django.urls import reverse

    from accounts.administration import setup_secret
    from accounts.models import Society

    try:
        if demo and not connection.introspection.table_names():
            _create_tables()
        call_command("migrate", verbosity=0)
    except OperationalError as error:
        raise CannotStart(f"Cannot open the database: {error}") from None
    society = Society.objects.first()
    if demo and society is None:
        from keelmark.demo.projects import build

        print("Building the demo's projects...", flush=True)
        build()
    elif demo and society and not society.is_demo:
        raise CannotStart("This database holds a real society, so it cannot be the demo.")
    connection.close()
    if demo or society:
        return f"Its data is in {data.path}. Press Ctrl+C to stop."
    link = settings.PUBLIC_URL + reverse("set-up", args=[setup_secret()])
    return (
        f"Create the society and its administrator at this link, which works once:\n{link}\n"
        f"Or run: keelmark manage setup --data-dir {data.path}"
    )


def _create_tables() -> None:
    """Straight from the models, which is seconds quicker than replaying the migrations."""
    from django.apps import apps
    from django.db import connection
    from django.db.migrations.loader import MigrationLoader
    from django.db.migrations.recorder import MigrationRecorder

    with connection.schema_editor() as editor:
        for model in apps.get_models():
            if not model._meta.proxy:
                editor.create_model(model)
        editor.create_model(MigrationRecorder.Migration)
        for app, name in MigrationLoader(None).graph.nodes:
            MigrationRecorder(connection).record_applied(app, name)


def _answers(address: str) -> bool:
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        direct.open(f"{address}/healthz?only=database&only=worker", timeout=5).close()
    except OSError:
        return False
    return True

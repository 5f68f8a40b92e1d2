"""Verify the audit trail's hash chain and every stored file."""

import argparse

from keelmark.commands.installation import add_data_dir, open_existing


def configure(parser: argparse.ArgumentParser) -> None:
    add_data_dir(parser)
    parser.add_argument(
        "--head",
        metavar="HASH",
        help="a head hash that an earlier run printed, which the trail must still contain",
    )


def run(args: argparse.Namespace) -> int:
    open_existing(args.data_dir)
    return verify(args.head)


def verify(earlier_head: str | None = None) -> int:
    from accounts import audit
    from accounts.models import AuditEntry, AuditHead
    from infrastructure import files
    from infrastructure.models import StoredFile

    # Read first, so that the head which is printed is one that was verified.
    head = AuditHead.objects.first() or AuditHead()
    faults = [*audit.faults(), *files.faults()]
    if earlier_head is not None and not AuditEntry.objects.filter(hash=earlier_head.lower()):
        faults.append(f"No entry has the hash {earlier_head}: the trail was rewritten or cut.")
    for fault in faults:
        print(fault)
    if faults:
        return 1
    print(f"Sound: {head.sequence} audit entries and {StoredFile.objects.count()} stored files.")
    print(f"Head hash, to keep somewhere else: {head.hash}")
    return 0

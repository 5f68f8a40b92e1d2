"""Verify the audit trail's hash chain and every stored file."""

import argparse

from keelmark.commands.installation import add_data_dir, open_existing


def configure(parser: argparse.ArgumentParser) -> None:
    add_data_dir(parser)


def run(args: argparse.Namespace) -> int:
    open_existing(args.data_dir)

    from accounts import audit
    from accounts.models import AuditEntry
    from infrastructure import files
    from infrastructure.models import StoredFile

    faults = [*audit.faults(), *files.faults()]
    for fault in faults:
        print(fault)
    if faults:
        return 1
    entries, stored = AuditEntry.objects.count(), StoredFile.objects.count()
    print(f"Sound: {entries} audit entries and {stored} stored files.")
    return 0

"""Run one process of a scaled-out installation. It does not migrate."""

import argparse
import os

from keelmark import processes
from keelmark.commands.installation import activate, add_address, add_data_dir
from keelmark.datadir import DataDirectory


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", choices=["web", "worker", "pdf-worker", "scheduler"])
    parser.add_argument("--workers", type=int, default=2, metavar="N", help="default: 2")
    add_address(parser)
    add_data_dir(parser)


def run(args: argparse.Namespace) -> int:
    activate(DataDirectory.locate(args.data_dir))
    command = {
        "web": processes.web(args.host, args.port, args.workers),
        "worker": processes.worker(args.workers),
        "pdf-worker": processes.pdf_worker(args.workers),
        "scheduler": processes.scheduler(),
    }[args.name]
    os.execv(command[0], command)

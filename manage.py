#!/usr/bin/env python
"""Django's commands; the same as `keelmark manage`."""

import sys

from keelmark.cli import main

if __name__ == "__main__":
    sys.exit(main(["manage", *sys.argv[1:]]))

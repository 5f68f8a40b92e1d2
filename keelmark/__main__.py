import sys

from keelmark.cli import main

sys.exit(main())

"""`python -m busweb.solver` is the `busweb` command."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())

import sys

from trasse_app.cli import main

sys.exit(main())

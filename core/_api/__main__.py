"""`python -m anchorhold`."""

from anchorhold.plugins.cli.main import main

if __name__ == "__main__":
    main()

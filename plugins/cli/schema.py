"""`anchorhold schema`."""

import click

from anchorhold import design_schema
from anchorhold.plugins.cli.streams import print_json


@click.command(epilog="\b\nExample:\n  anchorhold schema > anchorhold.schema.json")
def schema() -> None:
    """Print the JSON Schema of the design file, with which an editor can complete and check it."""
    print_json(design_schema(), indent=2)

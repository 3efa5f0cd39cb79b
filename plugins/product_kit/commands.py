"""`anchorhold new-product` and `anchorhold verify`."""

import json
from pathlib import Path

import click

from anchorhold.core.findings import Refusal
from anchorhold.core.host.host import Host, registry_of
from anchorhold.plugins.product_kit.scaffold import write_package
from anchorhold.plugins.product_kit.verification import verify_in


@click.command("new-product")
@click.argument("id")
@click.pass_obj
def new_product(host: Host, id: str) -> None:
    """Write an installable package for a new product, in ./anchorhold-ID.

    Its tables hold sample data, to be replaced with the figures of the product's report.
    """
    folder = write_package(id, Path(), registry_of(host).products.ids())
    click.echo(f"Wrote ./{folder}, with sample data. Its README.md says what to replace. Next:\n")
    click.echo(f"    pip install -e ./{folder}\n    anchorhold verify {id.lower()}")


@click.command("verify")
@click.argument("id")
@click.option("--full", is_flag=True, help="Give every combination a calculation of its own. It can take minutes.")
@click.option("--json", "as_json", is_flag=True, help="Print the findings as JSON.")
@click.pass_context
def verify(ctx: click.Context, id: str, full: bool, as_json: bool) -> None:
    """Check an installed product's tables and examples, and name each cell at fault.

    Exit status: 0 verified, 1 faults found, 2 no such product.
    """
    try:
        verification = verify_in(ctx.obj, id, {}, full)
    except Refusal as refusal:
        if not as_json:
            raise
        click.echo(json.dumps(refusal.to_dict(), indent=2))
        ctx.exit(2)
    if as_json:
        click.echo(json.dumps(verification.to_dict(), indent=2))
    else:
        click.echo("\n".join(_printable(line) for line in str(verification).split("\n")))
    ctx.exit(1 if verification.errors else 0)


def _printable(line: str) -> str:
    return "".join(character if character.isprintable() else " " for character in line)

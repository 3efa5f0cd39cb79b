"""`anchorhold check`."""

import json

import click

from anchorhold import Host, Refusal


@click.command()
@click.argument("file")
@click.option("--json", "as_json", is_flag=True)
@click.option("--edition")
@click.option("--policy")
@click.pass_obj
def check(host: Host, file: str, as_json: bool, edition: str | None, policy: str | None) -> None:
    """Check a design."""
    try:
        data = host.check(host.load(file, policy=policy), edition=edition).to_dict()
    except Refusal as refusal:
        data = refusal.to_dict()
    print(json.dumps(data) if as_json else data["status"])
    raise click.exceptions.Exit(("pass", "fail", "refused").index(data["status"]))

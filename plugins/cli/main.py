"""The `anchorhold` command."""

import sys

import click

from anchorhold import Host, Refusal
from anchorhold.core.host.host import registry_of


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(registry_of(ctx.ensure_object(Host)).commands)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        command: click.Command = registry_of(ctx.ensure_object(Host)).commands.require(cmd_name, "command").load()
        return command

    def invoke(self, ctx: click.Context) -> None:
        try:
            super().invoke(ctx)
        except Refusal as refusal:
            print(refusal, file=sys.stderr)
            ctx.exit(2)


@click.group("anchorhold", cls=_Commands)
def cli() -> None:
    """Check and select adhesive anchors and post-installed rebar in concrete."""


def main() -> None:
    """Run the command line."""
    cli()

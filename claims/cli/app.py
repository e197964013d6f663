"""The list of commands."""

from typing import Annotated

import typer

from claims.cli import (
    audit,
    batch,
    deciding,
    desk,
    papers,
    records,
    register,
    rules,
    setup,
    sites,
    steps,
    workbooks,
)
from claims.cli.common import LangOption
from claims.cli.usage import Commands
from claims.version import VERSION

app = Commands()


def _print_version(wanted: bool) -> None:
    if wanted:
        print(VERSION)
        raise typer.Exit


@app.callback()
def options(
    lang: LangOption = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None:
    """Decide claims for building damage from ground deformation.

    Exit status: 0 done, 1 a replay or check differs, 2 bad input.
    """


for function in (
    setup.init,
    workbooks.template,
    workbooks.check,
    deciding.decide,
    batch.batch,
    papers.papers,
    register.register,
    desk.serve,
    records.explain,
    records.replay,
    workbooks.convert,
    setup.schema,
):
    app.command()(function)
app.command()(sites.boring)
app.command("map")(sites.district_map)
app.add_typer(rules.app, name="rules")
app.add_typer(steps.app, name="ledger")
app.add_typer(audit.app, name="audit")
app.add_typer(desk.users, name="user")

"""The `derive` command. Heavy imports wait inside the commands, so that help is instant."""

import gc
import sys
import warnings
from typing import Annotated

import typer

from derive.cli import data, generate, models, verify

app = typer.Typer(
    help="Check derivations of maintenance cost rates, and decide with the compiled formulas.",
    epilog="Example: derive verify delayed-repair",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("verify")(verify.verify)
app.command("read")(verify.read)
app.command("models")(models.list_models)
app.command("show")(models.show)
app.command("eval")(models.evaluate)
app.command("optimize")(models.optimize)
app.command("simulate")(models.simulate)
app.command("fit")(data.fit)
app.command("monitor")(data.monitor)
app.command("generate")(generate.generate)


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"derive {version('renewal-derive')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    """Bad input ends with one line and status 2, and Ctrl-C with status 130."""
    gc.set_threshold(100_000)  # or it searches SymPy and SciPy again and again while they load
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    warnings.formatwarning = lambda message, *_, **__: f"warning: {message}\n"  # type: ignore[assignment]
    try:
        app()
    except KeyboardInterrupt:
        sys.exit(130)
    except (ValueError, OSError) as error:
        cause = str(error)
        if isinstance(error, OSError) and error.filename:
            cause = f"{error.filename}: {error.strerror}"
        print(f"error: {cause}", file=sys.stderr)
        sys.exit(2)

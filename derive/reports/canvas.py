"""What all pictures share: the frame, the colours and the legend."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from derive.basics.parameters import Values

BLUE, SHADE = "#1f4e79", "#c9d7e6"


class _Picture(Figure):
    def _repr_png_(self) -> bytes:
        """A notebook shows the figure even though pyplot has not been loaded."""
        from io import BytesIO

        self.savefig(image := BytesIO(), format="png")
        return image.getvalue()


def canvas() -> tuple[Figure, Axes]:
    figure = _Picture(figsize=(6.8, 4.6), layout="constrained")
    ax = figure.subplots()
    ax.spines[["top", "right"]].set_visible(False)
    return figure, ax


def legend(figure: Figure, ax: Axes, *more: Any) -> None:
    handles = [*ax.get_legend_handles_labels()[0], *more]
    figure.legend(
        handles=handles, loc="outside lower center", ncols=1 + (len(handles) > 2), frameon=False
    )


def listed(values: Values) -> str:
    return ", ".join(f"{name} {value:.4g}" for name, value in values.items())

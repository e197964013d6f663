"""PDF page operators for lines and areas."""

from collections.abc import Sequence
from functools import lru_cache

from reportlab.lib.colors import HexColor
from reportlab.lib.rl_accel import fp_str
from reportlab.pdfgen.pathobject import PDFPathObject

from claims.documents.figure import INK, Point

SHADE = "#eeeeee"
RULE = 0.5


@lru_cache(maxsize=256)
def rgb(colour: str) -> str:
    return str(fp_str(*HexColor(colour).rgb()))


def moved(operators: str, x: float, y: float, scale: float = 1) -> str:
    return f"q {scale:.4f} 0 0 {scale:.4f} {x:.2f} {y:.2f} cm\n{operators}Q\n"


def turned(operators: str) -> str:
    """Turns what the operators draw a quarter turn anticlockwise about the origin."""
    return f"q 0 1 -1 0 0 0 cm\n{operators}Q\n"


def shade(left: float, top: float, width: float, height: float, colour: str = SHADE) -> str:
    return f"q {rgb(colour)} rg {left:.2f} {top:.2f} {width:.2f} {-height:.2f} re f Q\n"


def frame(
    left: float, top: float, width: float, height: float, weight: float = RULE, colour: str = INK
) -> str:
    return f"q {rgb(colour)} RG {weight:.2f} w {left:.2f} {top:.2f} {width:.2f} {-height:.2f} re S Q\n"


def rules(segments: Sequence[tuple[float, float, float, float]], colour: str = INK) -> str:
    path = "".join(f"{x:.2f} {y:.2f} m {to_x:.2f} {to_y:.2f} l " for x, y, to_x, to_y in segments)
    return f"q {rgb(colour)} RG {RULE} w 2 J {path}S Q\n"


def polyline(points: Sequence[Point], colour: str, weight: float, dashed: bool, fill: str) -> str:
    """Returns the operators for a line through the points, or with `fill` for a closed polygon."""
    if len(points) < 2:
        return ""
    path = " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(points))
    pen = f"{rgb(colour)} RG {weight:.2f} w 1 j{' [3 2] 0 d' if dashed else ''}"
    return f"q {pen} {rgb(fill)} rg {path} b Q\n" if fill else f"q {pen} {path} S Q\n"


def circle(centre: Point, radius: float, colour: str, fill: str) -> str:
    path = PDFPathObject()
    path.circle(*centre, radius)
    return f"q {rgb(colour)} RG {rgb(fill)} rg 0.6 w {path.getCode()} b Q\n"


def image(name: str, left: float, bottom: float, width: float, height: float) -> str:
    return f"q {width:.2f} 0 0 {height:.2f} {left:.2f} {bottom:.2f} cm /{name} Do Q\n"

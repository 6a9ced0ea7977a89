"""Choose a font, and measure and break text as a layout will draw it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from qgis.core import QgsTextFormat
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QTextLayout, QTextOption

from ...solver.styles.symbols import INK

_JAPANESE = ("Noto Sans CJK JP", "Noto Sans JP", "Yu Gothic", "Meiryo", "Hiragino Sans", "IPAexGothic")
_LATIN = ("Noto Sans", "Segoe UI", "Helvetica Neue", "Noto Sans CJK JP", "Arial", "Liberation Sans")
_MM_PER_PT = 25.4 / 72
# Text is measured large, where hinting does not change its width.
_PIXELS = 400


def font_family(language: str) -> str:
    wanted = _JAPANESE if language == "ja" else _LATIN
    installed = (family for family in wanted if QFontInfo(QFont(family)).family().startswith(family))
    return next(installed, QFont().family())


def plain_font(family: str, bold: bool) -> QFont:
    """Shaping swaps digits and ligatures for glyphs that could not be searched for in the PDF."""
    font = QFont(family)
    font.setBold(bold)
    font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
    return font


def as_text(text: str) -> str:
    """Keep a layout's label from running `[% %]`, or putting the date for `$CURRENT_DATE`."""
    return text.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")


@dataclass(frozen=True)
class Lettering:
    family: str
    size_pt: float
    bold: bool = False
    colour: str = INK

    @property
    def font(self) -> QFont:
        font = plain_font(self.family, self.bold)
        font.setPointSizeF(self.size_pt)
        return font

    @property
    def text_format(self) -> QgsTextFormat:
        text_format = QgsTextFormat()
        text_format.setFont(self.font)
        text_format.setSize(self.size_pt)
        text_format.setColor(QColor(self.colour))
        return text_format

    @property
    def line_mm(self) -> float:
        return QFontMetricsF(_large(self.family, self.bold)).lineSpacing() * self._mm_per_pixel

    def width_mm(self, text: str) -> float:
        return QFontMetricsF(_large(self.family, self.bold)).horizontalAdvance(text) * self._mm_per_pixel

    def lines(self, text: str, width_mm: float, most: int | None = None) -> list[str]:
        """Break text here, because QGIS breaks only at spaces, and Japanese has none."""
        text = " ".join(text.split("\n"))
        if self.width_mm(text) <= width_mm:
            return [text]
        layout, option = QTextLayout(text, _large(self.family, self.bold)), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        units, lines = text.encode("utf-16-le"), []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(0.985 * width_mm / self._mm_per_pixel)
            lines.append(units[2 * line.textStart() :][: 2 * line.textLength()].decode("utf-16-le").rstrip())
        layout.endLayout()
        if most is not None and len(lines) > most:
            return [*lines[: most - 1], lines[most - 1][:-2] + "…"]
        return lines

    def even_lines(self, text: str, width_mm: float, most: int) -> list[str]:
        """`lines` for a head: words in brackets start a line, and Japanese lines are of like length."""
        lines = self.lines(text, width_mm, most)
        opening = max(text.rfind("("), text.rfind("（"))
        if len(lines) > 1 and opening > 0:
            parted = [
                *self.even_lines(text[:opening].rstrip(), width_mm, most),
                *self.lines(text[opening:], width_mm),
            ]
            if len(parted) == len(lines):
                return parted
        if len(lines) > 1 and not text.isascii():
            tighter = self.lines(text, self.width_mm(text) / len(lines) + self.width_mm("あ"), most)
            if len(tighter) == len(lines) and max(map(self.width_mm, tighter)) <= width_mm:
                return tighter
        return lines

    @property
    def _mm_per_pixel(self) -> float:
        return self.size_pt * _MM_PER_PT / _PIXELS


@cache
def _large(family: str, bold: bool) -> QFont:
    font = plain_font(family, bold)
    font.setPixelSize(_PIXELS)
    return font

"""Export a layout as a PDF that can be searched, a page at a time."""

from __future__ import annotations

import re
import unicodedata
import uuid
from contextlib import suppress
from functools import cache
from pathlib import Path

from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutRenderContext, QgsPrintLayout
from qgis.PyQt.QtCore import QMarginsF, QSizeF
from qgis.PyQt.QtGui import QFont, QPageLayout, QPageSize, QPainter, QPdfWriter, QRawFont

from ...solver.base.errors import OutputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import SILENT, Monitor, stop_if_cancelled
from ...solver.io.ownership import record
from .lettering import font_family

_DPI = 300
_RADICALS, _IDEOGRAPHS = range(0x2E80, 0x3400), range(0x4E00, 0xA000)
_LOOK_ALIKES = {"\u2012": "–", "\u2027": "・"}


def export_pdf(layout: QgsPrintLayout, path: Path, monitor: Monitor = SILENT) -> None:
    """Replace `path` only once the whole PDF is written."""
    # Not by tempfile: on Windows, the PDF would keep permissions that shut out all but its owner.
    staged = path.with_name(f".busweb-{uuid.uuid4().hex[:8]}.pdf")
    try:
        staged.touch()
        _print(layout, staged, monitor)
        if not (content := staged.read_bytes()).rstrip().endswith(b"%%EOF"):
            raise OSError(tr("QGIS could not export the layout"))
        staged.write_bytes(searchable(content))
        record(path.parent, {path.name: staged})
        staged.replace(path)
    except OSError as error:
        raise OutputError(
            tr(
                "{path} could not be written: {reason}. Check that the disk has room, that you may write "
                "there, and that no program has the file open. Earlier results are unchanged.",
                path=path,
                reason=error.strerror or error,
            )
        ) from error
    finally:
        with suppress(OSError):
            staged.unlink()


def searchable(pdf: bytes) -> bytes:
    """Give each glyph of a PDF from Qt the character that people type.

    Qt names a glyph by the lowest code that the font has for it, and Japanese fonts draw the radical U+2F08
    with the glyph of 人. One code takes the place of another as long, so no offset in the file moves.
    """

    def typed(code: re.Match[bytes]) -> bytes:
        letter = chr(int(code[1], 16))
        return b"<%04X>" % ord(_usual_letters().get(letter, letter))

    def mend(cmap: re.Match[bytes]) -> bytes:
        return re.sub(rb"\[[^]]*\]", lambda codes: re.sub(rb"<([0-9A-Fa-f]{4})>", typed, codes[0]), cmap[0])

    return re.sub(rb"(?s)beginbfrange.*?endbfrange", mend, pdf)


def _print(layout: QgsPrintLayout, path: Path, monitor: Monitor) -> None:
    """QGIS's own export does every page in one call, during which nothing can be shown or cancelled."""
    context, pages = layout.renderContext(), layout.pageCollection().pages()
    context.setDpi(_DPI)
    context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagUseAdvancedEffects, False)
    writer, painter, exporter = QPdfWriter(str(path)), QPainter(), QgsLayoutExporter(layout)
    writer.setResolution(_DPI)
    writer.setTitle(layout.name())
    try:
        for number, page in enumerate(pages):
            monitor.progress(number / len(pages), tr("Exporting the PDF"))
            stop_if_cancelled(monitor)
            size = QPageSize(
                QSizeF(page.pageSize().width(), page.pageSize().height()), QPageSize.Unit.Millimeter
            )
            writer.setPageLayout(QPageLayout(size, QPageLayout.Orientation.Portrait, QMarginsF()))
            if not (writer.newPage() if number else painter.begin(writer)):
                raise OSError(tr("QGIS could not export the layout"))
            exporter.renderPage(painter, number)
    finally:
        if painter.isActive():
            painter.end()


@cache
def _usual_letters() -> dict[str, str]:
    """The kanji of each radical that shares its glyph, by Unicode's tables and by the report's font."""
    font = QRawFont.fromFont(QFont(font_family("ja")))
    radicals, kanji = ("".join(map(chr, codes)) for codes in (_RADICALS, _IDEOGRAPHS))
    by_glyph = {glyph: letter for letter, glyph in zip(kanji, font.glyphIndexesForString(kanji)) if glyph}
    shared = zip(radicals, font.glyphIndexesForString(radicals))
    return {
        **_LOOK_ALIKES,
        **{chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0x2F00, 0x2FD6)},
        **{letter: by_glyph[glyph] for letter, glyph in shared if glyph in by_glyph},
    }

"""Enter a study's periods side by side, choosing their layers from the project or from files."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterDefinition, QgsProject, QgsVectorLayer
from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsGui,
    QgsProcessingGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPushButton,
    QTableWidget,
    QVBoxLayout,
    QWidget,
)

from ...solver.base.errors import InputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from ...solver.options.declare import Option
from ..tasks import Task
from ..worker import Worker
from .periods import FIELDS, WIDGET_TYPE, period_rows

_FIRST_PERIODS = 2


class _LayerChoice(QComboBox):
    """Nothing, a layer of the project, or a file. An item's data is the layer's id or the file's path."""

    def __init__(self, value: str) -> None:
        super().__init__()
        self.addItem("", "")
        layers = [
            one for one in QgsProject.instance().mapLayers().values() if isinstance(one, QgsVectorLayer)
        ]
        for layer in sorted(layers, key=QgsVectorLayer.name):
            self.addItem(layer.name(), layer.id())
        self.addItem(tr("Choose a file…"))
        self._choose(value)
        self.activated.connect(self._browse)

    def text(self) -> str:
        return self.currentData() or ""

    def _choose(self, value: str) -> None:
        if self.findData(value) < 0:
            self.insertItem(1, value.replace("\\", "/").rpartition("/")[2], value)
        self.setCurrentIndex(self.findData(value))

    def _browse(self, index: int) -> None:
        if index == self.count() - 1:
            self._choose(QFileDialog.getOpenFileName(self)[0])


class PeriodEditor(QWidget):
    """One column for each period."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.table = QTableWidget(len(FIELDS), 0)
        self.table.setVerticalHeaderLabels([tr(field.label) for field in FIELDS.values()])
        for row, field in enumerate(FIELDS.values()):
            self.table.verticalHeaderItem(row).setToolTip(tr(field.help))
        header = self.table.horizontalHeader()
        header.setMinimumSectionSize(110)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectColumns)
        self.table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        buttons = QHBoxLayout()
        for title, action in (
            (tr("Add a period"), self.add_period),
            (tr("Move earlier"), self.move_earlier),
            (tr("Remove"), self.remove_period),
        ):
            button = QPushButton(title)
            button.clicked.connect(action)
            buttons.addWidget(button)
        self.status = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        buttons.addWidget(self.status, 1)
        self._study = ""
        self._loaded: list[Any] = []
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table)
        layout.addLayout(buttons)
        self.set_periods([])
        spare = header.sizeHint().height() + self.table.horizontalScrollBar().sizeHint().height()
        self.table.setFixedHeight(self.table.verticalHeader().length() + spare + 4)

    def periods(self) -> list[list[str]]:
        return [
            [self.table.cellWidget(row, column).text().strip() for row in range(len(FIELDS))]
            for column in range(self.table.columnCount())
        ]

    def set_periods(self, periods: list[list[str]], selected: int = -1) -> None:
        periods = periods or [[""] * len(FIELDS)] * _FIRST_PERIODS
        self.table.setColumnCount(0)
        self.table.setColumnCount(len(periods))
        self.table.setHorizontalHeaderLabels(
            [tr("Period {name}", name=number + 1) for number in range(len(periods))]
        )
        for column, period in enumerate(periods):
            for row, (field, text) in enumerate(zip(FIELDS.values(), period)):
                self.table.setCellWidget(row, column, self._cell(field, text))
        self.table.selectColumn(selected)
        self.changed.emit()

    def load(self, study: str) -> None:
        """Show a study file's periods once the solver has read them. Those entered by hand stay."""

        def read(monitor: Monitor) -> list[list[str]]:
            with Worker() as solver:
                return solver.run("study-periods", {"study": study}, monitor)["periods"]

        def show(periods: list[list[str]], status: str = "") -> None:
            if sip.isdeleted(self) or study != self._study:
                return
            if period_rows(self.periods()) in ([], self._loaded):
                self.set_periods(periods)
                self._loaded = period_rows(self.periods())
            elif periods and periods != period_rows(self.periods()):
                status = tr(
                    "These periods replace the study file's. Remove them and choose it again to see its own."
                )
            self.status.setText(status)

        self._study = study
        if not Path(study).is_file():
            show([])
            return
        self.status.setText(tr("Reading the study"))
        task = Task(tr("Reading the study"), read)
        task.succeeded.connect(show)
        task.failed.connect(lambda error: show([], str(error)))
        task.start()

    def add_period(self) -> None:
        self.set_periods([*self.periods(), [""] * len(FIELDS)], self.table.columnCount())

    def move_earlier(self) -> None:
        periods, column = self.periods(), self.table.currentColumn()
        if column > 0:
            periods.insert(column - 1, periods.pop(column))
            self.set_periods(periods, column - 1)

    def remove_period(self) -> None:
        """The selected period, or else the last."""
        periods = self.periods()
        del periods[self.table.currentColumn()]
        self.set_periods(periods)

    def _cell(self, field: Option, text: str) -> QWidget:
        if field.kind == "file":
            cell = _LayerChoice(text)
            cell.currentIndexChanged.connect(self.changed)
        else:
            cell = QLineEdit(text)
            cell.setFrame(False)
            cell.setCursorPosition(0)
            cell.textChanged.connect(self.changed)
        cell.setToolTip(tr(field.help))
        return cell


class PeriodsWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """The parameter's widget. Models and batches, which lack the room, get QGIS's own table."""

    def __new__(cls, parameter: QgsProcessingParameterDefinition, dialog: Any, *_place: int) -> Any:
        registry, kind = QgsGui.processingGuiRegistry(), type(dialog).__name__
        if kind == "ModelerParametersDialog":
            return registry.createModelerParameterWidget(
                dialog.model, dialog.childId, parameter, dialog.context
            )
        if kind == "BatchAlgorithmDialog":
            return registry.createParameterWidgetWrapper(parameter, QgsProcessingGui.WidgetType.Batch)
        return super().__new__(cls)

    def __init__(self, parameter: QgsProcessingParameterDefinition, _dialog: Any, *_place: int) -> None:
        super().__init__(parameter)

    def createWidget(self) -> QWidget:
        self._editor = PeriodEditor()
        self._editor.changed.connect(lambda: self.widgetValueHasChanged.emit(self))
        # sip makes a new Python object for the widget returned here, and voids the old one.
        holder = QWidget()
        layout = QVBoxLayout(holder)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._editor)
        return holder

    def postInitialize(self, wrappers: list[Any]) -> None:
        for other in wrappers:
            if other.parameterDefinition().name() == "STUDY":
                other.widgetValueHasChanged.connect(lambda one: self._editor.load(one.parameterValue() or ""))

    def setWidgetValue(self, value: Any, _context: QgsProcessingContext) -> None:
        # A value of the wrong shape, as from a script's history, leaves the table as it is.
        with suppress(InputError):
            self._editor.set_periods(period_rows(value))

    def widgetValue(self) -> list[str] | None:
        return [cell for period in self._editor.periods() if any(period) for cell in period] or None


class PeriodsFactory(QgsProcessingParameterWidgetFactoryInterface):
    def parameterType(self) -> str:
        return WIDGET_TYPE

    def createWidgetWrapper(self, parameter: QgsProcessingParameterDefinition, kind: Any) -> Any:
        if kind == QgsProcessingGui.WidgetType.Standard:
            return PeriodsWrapper(parameter, None)
        # The metadata would lead the registry back here.
        metadata = parameter.metadata()
        parameter.setMetadata({})
        try:
            return QgsGui.processingGuiRegistry().createParameterWidgetWrapper(parameter, kind)
        finally:
            parameter.setMetadata(metadata)

    def unload(self) -> None:
        QgsGui.processingGuiRegistry().removeParameterWidgetFactory(self)


def install() -> PeriodsFactory:
    QgsGui.processingGuiRegistry().addParameterWidgetFactory(factory := PeriodsFactory())
    return factory

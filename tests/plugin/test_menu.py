"""The menu, and the one button that a new installation offers."""

import pytest
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtWidgets import QMainWindow, QPushButton

from busweb.plugin import menu
from busweb.plugin.install.dialog import SetupDialog


class Desktop:
    """The parts of QGIS's interface that the menu uses; pytest-qgis has no real message bar."""

    def __init__(self):
        self.window, self.entries = QMainWindow(), []
        self.bar = QgsMessageBar(self.window)

    def mainWindow(self):
        return self.window

    def messageBar(self):
        return self.bar

    def addPluginToMenu(self, _title, action):
        self.entries.append(action)

    def removePluginMenu(self, _title, action):
        self.entries.remove(action)


@pytest.mark.parametrize("set_up", [True, False])
def test_the_set_up_is_offered_only_when_needed_and_unloading_leaves_nothing(set_up, monkeypatch):
    monkeypatch.setattr(menu, "is_set_up", lambda: set_up)
    desktop = Desktop()
    loaded = menu.Menu(desktop)
    assert (len(desktop.entries), len(desktop.bar.items())) == (4, 0 if set_up else 1)
    loaded.unload()
    assert not desktop.entries and not desktop.bar.items()


def test_one_click_starts_the_set_up(monkeypatch):
    started = []
    monkeypatch.setattr(menu, "is_set_up", lambda: False)
    monkeypatch.setattr(SetupDialog, "start", lambda dialog: started.append(dialog.isVisible()))
    desktop = Desktop()
    loaded = menu.Menu(desktop)
    desktop.bar.currentItem().findChild(QPushButton).click()
    assert started == [True] and not desktop.bar.items()
    loaded.unload()

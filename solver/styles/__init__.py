"""QGIS styles, written as QML without QGIS. Standard library only, so that the plugin can use them too."""

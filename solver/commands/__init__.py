"""One module for each command: its options, and the function that the plugin and the command line share.

These modules import nothing but the standard library until a function runs, so QGIS can read them.
"""

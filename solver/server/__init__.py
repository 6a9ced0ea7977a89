"""The way in for the plugin: a process that answers its requests."""

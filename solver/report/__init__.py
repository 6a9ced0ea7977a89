"""What a report says: its sentences, tables and layers. The plugin lays it out."""

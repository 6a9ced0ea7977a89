"""Tables, layers, encodings and atomic writes: nothing about buses."""

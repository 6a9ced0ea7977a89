"""The Processing algorithms, one to a file. Each declares its layers, and calls its command."""

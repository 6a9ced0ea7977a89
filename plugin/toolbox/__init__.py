"""What the algorithms are made of: parameters from options, layers to files, and files to layers."""

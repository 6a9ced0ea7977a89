"""Every option's declaration. Standard library only, so that the plugin may import it."""

"""Every route within the limits, held in a zero-suppressed decision diagram (ZDD)."""

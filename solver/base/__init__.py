"""What every layer needs: errors, translation and progress."""

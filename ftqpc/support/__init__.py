"""What every layer may use: diagnostics, files, numbers and limits."""

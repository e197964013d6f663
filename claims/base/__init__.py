"""What every layer uses: errors, messages, exact numbers, YAML and files."""

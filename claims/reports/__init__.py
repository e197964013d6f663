"""What is made from many records: the audit report, results, maps and printing in bulk."""

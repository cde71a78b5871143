"""`verify`: from papers and files to a report."""

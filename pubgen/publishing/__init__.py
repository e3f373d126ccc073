"""From a catalog and results to pages, PDFs and the site."""

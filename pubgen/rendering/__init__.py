"""HTML to PDF: jobs, fonts, parts and their cache, and the workers that run them."""

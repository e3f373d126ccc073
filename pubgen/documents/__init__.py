"""Values to HTML and workbooks: Jinja, Russian typography, tables and views."""

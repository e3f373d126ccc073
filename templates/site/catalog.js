const CATALOG = {{ data|tojson }};

const SEARCH = {{ data|tojson }};

const COMPARED = {{ data|tojson }};

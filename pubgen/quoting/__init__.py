"""The sales engineer's outputs: answers, sheets and their folder, and the request and results workbooks."""

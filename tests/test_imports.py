from graphlib import TopologicalSorter

import grimp


def test_no_module_imports_itself_through_others():
    """The contract compares siblings. This also covers a package and its own modules."""
    graph = grimp.build_graph("pubgen", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert set(TopologicalSorter(imports).static_order()) == graph.modules

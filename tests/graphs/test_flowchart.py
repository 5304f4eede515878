from itertools import combinations

from app.graphs.flowchart import flowchart


def test_every_node_is_drawn_inside_the_chart_and_no_two_overlap(library):
    for graph in library.book.graphs.values():
        chart = flowchart(library.book, graph)
        assert {box.id for box in chart.boxes} >= graph.nodes.keys()
        for box in chart.boxes:
            assert 0 <= box.x <= chart.width - box.width and 0 <= box.y <= chart.height - box.height
        for a, b in combinations(chart.boxes, 2):
            assert (
                a.x + a.width <= b.x or b.x + b.width <= a.x or a.y + a.height <= b.y or b.y + b.height <= a.y
            )

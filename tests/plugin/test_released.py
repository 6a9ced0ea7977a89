"""Models and scripts that were saved with a release keep running."""

from promises import assert_kept
from qgis.core import QgsApplication


def algorithm_lines():
    for algorithm in QgsApplication.processingRegistry().providerById("busweb").algorithms():
        for parameter in algorithm.parameterDefinitions():
            yield f"{algorithm.id()} takes {parameter.name()} {parameter.type()}"
            # A model stores a choice by its place in the list.
            choices = parameter.options() if parameter.type() == "enum" else ()
            yield from (
                f"{algorithm.id()} takes {parameter.name()} {place}: {text}"
                for place, text in enumerate(choices)
            )
        yield from (
            f"{algorithm.id()} gives {output.name()} {output.type()}"
            for output in algorithm.outputDefinitions()
        )


def test_the_algorithms_are_as_released(plugin):
    assert_kept("algorithms.txt", list(algorithm_lines()))

"""Write the example model in each language, from the algorithms' own parameters.

    QT_QPA_PLATFORM=offscreen .venv-qgis/bin/python scripts/make_models.py

Run it with the oldest QGIS that busweb supports, which cannot read the models of later ones.
"""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QPointF

import busweb
from busweb.plugin.provider import EXAMPLE_HELP, EXAMPLE_TITLE
from busweb.solver.base.i18n import LANGUAGES, RESOURCES, set_language, tr

Source = QgsProcessingModelChildParameterSource
# Each step's algorithm, and those of its parameters that the model asks for.
STEPS = {
    "web": (
        "buildweb",
        "FEED RESIDENTS PLACES ZONES ZONE_ID POPULATION MERGE_TO ROADS OFF_ROAD CENTROIDS CRS",
    ),
    "demand": ("demand", "DEMAND ORIGIN DESTINATION TRIPS KEYED_BY"),
    "plan": ("plan", "AS_IN_PAPER MODEL VEHICLES HOURS KM MIN_KM MAX_KM OPTIONAL TIME_LIMIT_S"),
}
MAIN = ["ZONES", "MERGE_TO", "ROADS", "DEMAND", "VEHICLES", "AS_IN_PAPER"]
"""With the outputs, they make a dozen."""
ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
LINKS = {
    "demand": {
        "WEB": Source.fromChildOutput("web", "OUT"),
        "GRAVITY": Source.fromExpression("@DEMAND IS NULL"),
    },
    "plan": {
        "WEB": Source.fromChildOutput("web", "OUT"),
        "DEMAND": Source.fromChildOutput("demand", "OUT"),
        "MODEL": Source.fromExpression("coalesce(@MODEL, 'service')"),
        "CURRENT": Source.fromModelParameter("FEED"),
    },
}
OUTPUTS = {
    "Folder": "OUT",
    "Stops": "OUT_STOPS",
    "Routes": "OUT_ROUTES",
    "Link loads": "OUT_LINK_LOADS",
    "Residents": "OUT_RESIDENTS",
    "Zone service": "OUT_ZONE_SERVICE",
}


def example_model() -> QgsProcessingModelAlgorithm:
    model, order = QgsProcessingModelAlgorithm(tr(EXAMPLE_TITLE), "busweb"), []
    model.setHelpContent({"ALG_DESC": tr(EXAMPLE_HELP)})
    for column, (step, (algorithm, asked)) in enumerate(STEPS.items()):
        child = QgsProcessingModelChildAlgorithm(f"busweb:{algorithm}")
        child.setChildId(step)
        child.setDescription(child.algorithm().displayName())
        child.setPosition(QPointF(360 + 300 * column, 640))
        sources = {name: Source.fromModelParameter(name) for name in asked.split()}
        for row, name in enumerate(sources):
            box = QgsProcessingModelParameter(name)
            box.setPosition(QPointF(140 + 300 * column, 40 + 52 * row))
            definition = child.algorithm().parameterDefinition(name).clone()
            definition.setFlags(
                definition.flags() & ~ADVANCED if name in MAIN else definition.flags() | ADVANCED
            )
            model.addModelParameter(definition, box)
            order.append(name)
        for definition in child.algorithm().parameterDefinitions():
            optional = definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
            if not optional and not definition.isDestination():
                sources.setdefault(definition.name(), Source.fromStaticValue(definition.defaultValue()))
        for name, source in {**sources, **LINKS.get(step, {})}.items():
            child.addParameterSources(name, [source])
        if step == "plan":
            child.setModelOutputs({name: _output(child, name, row) for row, name in enumerate(OUTPUTS)})
        model.addChildAlgorithm(child)
    model.setParameterOrder(list(dict.fromkeys([*MAIN, *order])))
    model.updateDestinationParameters()
    return model


def _output(child: QgsProcessingModelChildAlgorithm, name: str, row: int) -> QgsProcessingModelOutput:
    label = child.algorithm().parameterDefinition(OUTPUTS[name]).description()
    output = QgsProcessingModelOutput(name, label)
    output.setChildId(child.childId())
    output.setChildOutputName(OUTPUTS[name])
    output.setPosition(QPointF(1240, 400 + 52 * row))
    return output


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    for language in LANGUAGES:
        plugin = busweb.classFactory(None)
        set_language(language)
        plugin.initProcessing()
        path = RESOURCES / "models" / f"web_demand_plan{'' if language == 'en' else '_' + language}.model3"
        if not example_model().toFile(str(path)):
            raise SystemExit(f"{path} could not be written")
        plugin.unload()
    application.exitQgis()


if __name__ == "__main__":
    main()

"""The report's pages on lost links, hazards and uncertain demand."""

from __future__ import annotations

from pathlib import Path

from ..base.i18n import tr
from ..files.styled import Styled
from ..problem.plan import Plan
from ..studies.outputs import styles
from ..studies.outputs.charts import draws_chart
from ..studies.outputs.losses import failures
from ..studies.outputs.stress import riders_sentence, scale_notes
from .chapter import Chapter
from .document import Block, Column, Map, Picture, Section
from .layers import web_bounds
from .sections import leading
from .study_results import Stressed
from .tables import table_from_rows
from .wording import prose


def stress_chapters(stress: Stressed | None, plan: Plan, folder: Path) -> list[Chapter]:
    if stress is None:
        return []
    chapters = [_losses(stress, plan)] if stress.links or stress.hazards else []
    return [*chapters, _doubts(stress, plan, folder)] if "link_certainty" in stress.layers else chapters


def _losses(stress: Stressed, plan: Plan) -> Chapter:
    layers, estimated = {}, (*stress.links, *stress.hazards)[0].estimated
    if (links := stress.layers.get("link_loss")) is not None:
        qml = styles.link_loss_style(stress.links, stress.settings.model_record)
        layers["link_loss"] = (tr("Links that matter"), Styled(links, qml, "LineString"))
    if (areas := stress.layers.get("hazard_loss")) is not None:
        layers["hazard_loss"] = (
            tr("Hazard areas"),
            Styled(areas, styles.hazard_style(estimated), "MultiPolygon"),
        )
    rows = [vars(row) for row in failures(stress.links, stress.hazards)]
    columns = {
        "name": Column(tr("What fails")),
        "riders_lost_stay": Column(tr("Riders lost if the routes stay"), 1),
        "riders_lost_replan": Column(tr("Riders lost with the stand-by plan"), 1),
        "extra_min_stay": Column(tr("Minutes added to the mean trip"), 1),
        "zones_cut_off": Column(tr("Zones cut off")),
    }
    table = table_from_rows(tr("Failures"), rows, columns)
    text = tr(
        "Each failure was tried on its own: first with the routes as they are, then with a stand-by "
        "plan made for it."
    )
    shown = ["zone_names", *layers, "zones" if links is not None else "network"]
    blocks: list[Block] = [
        prose(text, *_caveat(stress, plan)),
        Map(shown, list(layers), web_bounds(plan.problem.web)),
    ]
    if rows:
        blocks += leading(tr("The failures that matter most"), table)
    return Chapter(Section(tr("If a road is lost"), blocks, estimated), layers, [table] if rows else [])


def _doubts(stress: Stressed, plan: Plan, folder: Path) -> Chapter:
    estimated = stress.draws[0].estimated
    draws_chart(folder / "chart_draws.png", stress.draws, stress.settings.model_record)
    sentences = [
        tr(
            "Demand and travel times were drawn {count} times, and the best plan was sought for each draw.",
            count=len(stress.draws),
        ),
        riders_sentence(stress.draws),
    ]
    layer = Styled(stress.layers["link_certainty"], styles.certainty_style(estimated), "LineString")
    blocks: list[Block] = [
        prose(*sentences, *_caveat(stress, plan)),
        Map(["zone_names", "link_certainty", "zones"], ["link_certainty"], web_bounds(plan.problem.web)),
        Picture("chart_draws.png"),
    ]
    title = tr("Sure links and toss-ups")
    return Chapter(Section(title, blocks, estimated), {"link_certainty": (title, layer)}, [])


def _caveat(stress: Stressed, plan: Plan) -> list[str]:
    if not stress.of_this_plan:
        return [tr("The stress test was made of another plan than the report's.")]
    if not stress.scaled:
        return [tr("These riders were estimated without the timetable, unlike those on other pages.")]
    return scale_notes(plan)

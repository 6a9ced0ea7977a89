"""Plan bus routes without QGIS. The names in `__all__` are the public interface; all else may change."""

from .commands.candidates import Query, count_candidates
from .commands.changes import weigh_changes
from .commands.columns import Columns
from .commands.demand import Gravity, make_demand
from .commands.evaluate import evaluate
from .commands.plan import make_plan
from .commands.report import ReportOptions, make_report
from .commands.restructure import restructure
from .commands.stress import Stress, stress
from .commands.sweep import Fleets, sweep
from .commands.timetable import FeedOptions, Service, make_timetable
from .commands.web import RoadOptions, ZoneOptions, build_web
from .errors import BuswebError, Cancelled, InputError, NoPlanExists, NoPlanFound, OutputError
from .i18n import set_language
from .monitor import Monitor
from .settings import Settings

__all__ = [
    "BuswebError",
    "Cancelled",
    "Columns",
    "FeedOptions",
    "Fleets",
    "Gravity",
    "InputError",
    "Monitor",
    "NoPlanExists",
    "NoPlanFound",
    "OutputError",
    "Query",
    "ReportOptions",
    "RoadOptions",
    "Service",
    "Settings",
    "Stress",
    "ZoneOptions",
    "build_web",
    "count_candidates",
    "evaluate",
    "make_demand",
    "make_plan",
    "make_report",
    "make_timetable",
    "restructure",
    "set_language",
    "stress",
    "sweep",
    "weigh_changes",
]

"""Plan bus routes without QGIS. The names in `__all__` are the public interface; all else may change."""

from .base.errors import BuswebError, Cancelled, InputError, NoPlanExists, NoPlanFound, OutputError
from .base.i18n import set_language
from .base.monitor import Monitor
from .commands.candidates import count_candidates
from .commands.changes import weigh_changes
from .commands.compare import compare
from .commands.demand import make_demand
from .commands.duties import make_duties
from .commands.evaluate import evaluate
from .commands.plan import make_plan
from .commands.report import make_report
from .commands.restructure import restructure
from .commands.revise import make_revision
from .commands.stress import stress
from .commands.sweep import sweep
from .commands.timetable import make_timetable
from .commands.web import build_web
from .options.candidates import Query
from .options.columns import Columns
from .options.compare import CompareOptions
from .options.demand import Counting, Gravity
from .options.report import ReportOptions
from .options.revise import Revising
from .options.settings import Settings
from .options.sites import SiteOptions
from .options.studies import Fleets, Stress
from .options.timetable import FeedOptions, Service, Wishes
from .options.web import RoadOptions, ZoneOptions

__all__ = [
    "BuswebError",
    "Cancelled",
    "Columns",
    "CompareOptions",
    "Counting",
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
    "Revising",
    "RoadOptions",
    "Service",
    "Settings",
    "SiteOptions",
    "Stress",
    "Wishes",
    "ZoneOptions",
    "build_web",
    "compare",
    "count_candidates",
    "evaluate",
    "make_demand",
    "make_duties",
    "make_plan",
    "make_report",
    "make_revision",
    "make_timetable",
    "restructure",
    "set_language",
    "stress",
    "sweep",
    "weigh_changes",
]

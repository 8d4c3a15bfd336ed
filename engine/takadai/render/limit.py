"""The limit depth as text and as a page, with the plot of ratio against depth."""

from itertools import cycle, groupby

from markupsafe import Markup

from takadai.audit.limit import CheckLimit, Limit, OpenCheck
from takadai.cached import cached_property
from takadai.frozen import frozen
from takadai.language.compiled.library import Library
from takadai.language.printed_numbers import NOTHING, fixed, number
from takadai.records.field_values import field_at
from takadai.records.words import Words
from takadai.render import reservations
from takadai.render.messages import Messages
from takadai.render.outcome import setting_words
from takadai.render.svg import BLUE, DASHES, GREY, INK, RED, Axis, Plot
from takadai.render.templates import Templates
from takadai.render.text_table import printable, text_table, wrap

LIMIT_FORMS = ("html", "pdf", "svg", "json", "txt")

_HIGHEST_RATIO = 1.5
_NAMED_LINES = 6
_COLUMNS = 100
_PATHS_SHOWN = 4


@frozen()
class LimitWords:
    """What the text and the page both say."""

    limit: Limit
    library: Library
    say: Messages
    keys: bool = False  # whether things go by the names that a command takes

    @cached_property
    def words(self) -> Words:
        ran = [pack.name for pack in self.limit.packs if pack.standing == "ran"]
        return Words(self.library.on(self.limit.as_of, ran), self.say.language)

    def _clause(self, clause_id: str) -> str:
        return clause_id if self.keys else self.words.citation(clause_id)

    def _place(self, key: str | None) -> str:
        return (key or "") if self.keys else self.words.place_in(key or "")

    @property
    def headline(self) -> str:
        limit = self.limit
        if limit.limit is None:
            return self.say("limit.none")
        return self.say("limit.headline", depth=fixed(limit.limit, 2))

    @property
    def remarks(self) -> list[str]:
        limit, say, remarks = self.limit, self.say, []
        if doubted := reservations.doubts(limit.doubts, say, False, self.words):
            remarks += [say("limit.doubted"), *doubted]
        if limit.limit is not None:
            first = limit.checks[0]
            values = {"clause": self._clause(first.clause), "check": say(first.label)}
            values["key"] = self._place(first.key) or say("limit.whole")
            remarks.append(say(f"limit.because_{first.end}", **values))
        if limit.design_depth is not None:
            beyond = limit.limit is not None and limit.design_depth > limit.limit + 0.01 - 1e-9
            word = "limit.design_beyond" if beyond else "limit.design"
            remarks.append(say(word, depth=number(limit.design_depth, 6)))
        if len(limit.varied) > 1:
            labels = (say(field_at(path, self.library.vocabulary).label) for path in limit.varied)
            remarks.append(say("limit.together", fields=say("common.separator").join(labels)))
        if limit.undecided:
            remarks.append(say("limit.some_undecided", count=len(limit.undecided)))
        remarks += [say("report.set_aside_line", pack=say(each.title)) for each in limit.set_aside]
        if limit.options.settings:
            settings = (setting_words(each, self.words) for each in limit.options.settings)
            remarks.append(say("limit.what_if", settings="; ".join(settings)))
        return [*remarks, say("limit.not_compliance")]

    def check_row(self, check: CheckLimit) -> list[str]:
        say = self.say
        end = say("limit.never") if check.limit is None else say(f"limit.end_{check.end}")
        where = self._place(check.key)
        return [
            fixed(check.limit, 2),
            self._clause(check.clause),
            say(check.label),
            end + (say("calculation.at", place=where) if where else ""),
        ]

    def open_row(self, check: OpenCheck) -> list[str]:
        say, findings = self.say, self.library.findings
        paths = check.missing[:_PATHS_SHOWN]
        needs = [each if self.keys else self.words.field(each) for each in paths]
        needs += ["…"] * (len(check.missing) > _PATHS_SHOWN)
        needs += [say(findings[name].label) for name in check.open_findings]
        needs += [say(reason.text) for reason in check.reasons]
        depths = f"{fixed(check.first_depth, 2)}-{fixed(check.last_depth, 2)}"
        what = f"{say(check.label)}: {say('common.separator').join(needs) or NOTHING}"
        return [depths, self._clause(check.clause), say(f"common.{check.verdict}"), what]

    @property
    def tables(self) -> list[tuple[str, list[str], list[list[str]]]]:
        """Each with its title and its headings."""
        say, limit = self.say, self.limit
        checks = ("limit.own_limit", "common.clause", "common.check", "limit.beyond")
        undecided = ("limit.depths", "common.clause", "common.verdict", "common.check")
        every = (
            ("limit.checks", checks, [self.check_row(each) for each in limit.checks]),
            ("limit.undecided", undecided, [self.open_row(each) for each in limit.undecided]),
        )
        return [(say(title), list(map(say, head)), rows) for title, head, rows in every if rows]

    @property
    def assumptions(self) -> list[tuple[str, str]]:
        say, limit = self.say, self.limit
        lists = {
            "recomputed": self._fields(limit.recomputed),
            "held_fixed": self._fields(limit.held_fixed),
            "findings": [say(self.library.findings[name].label) for name in limit.findings],
            "packs": [say(pack.title) for pack in limit.packs if pack.standing == "ran"],
        }
        joined = {name: say("common.separator").join(each) for name, each in lists.items()}
        return [(say(f"limit.{name}"), text or say("common.none")) for name, text in joined.items()]

    def _fields(self, paths: list[str]) -> list[str]:
        """By the list or group that holds them."""
        vocabulary, say = self.library.vocabulary, self.say
        held: dict[str, dict[str, None]] = {}
        for declared in (field_at(path, vocabulary) for path in paths):
            holder = vocabulary.fields.get(declared.parent)
            held.setdefault(say(holder.label) if holder else "", {})[say(declared.label)] = None
        separator = say("common.separator")
        return [
            (holder + say("calculation.at", place=separator.join(labels))).strip()
            for holder, labels in held.items()
        ]


def limit_text(limit: Limit, library: Library, say: Messages, keys: bool = False) -> str:
    words = LimitWords(limit, library, say, keys)
    lines = [printable(limit.name), words.headline]
    lines += [line for remark in words.remarks for line in wrap(remark, _COLUMNS)]
    for title, header, rows in words.tables:
        lines += ["", title, text_table(rows, header, right={0}, columns=_COLUMNS + 20)]
    lines.append("")
    for title, text in words.assumptions:
        lines += [title, *(f"  {line}" for line in wrap(text, _COLUMNS))]
    return "\n".join(lines)


def limit_plot(limit: Limit, say: Messages) -> Markup:
    """The checks that come nearest to their capacity are named, and the rest are grey."""
    depth_axis = Axis(0, limit.depths[-1] or 1, say("limit.depth_axis"))
    plot = Plot(depth_axis, Axis(0, _HIGHEST_RATIO, say("common.ratio")), size=(640, 320))
    of_interest = max(limit.limit or 0, limit.design_depth or 0)
    reached = sum(depth <= of_interest for depth in limit.depths) + 1
    drawn = [check for check in limit.checks if any(check.ratios)]
    drawn.sort(key=lambda check: -max(ratio or 0 for ratio in check.ratios[:reached]))
    styles = zip(cycle((INK, BLUE)), DASHES, strict=False)
    for place, check in enumerate(drawn):
        label, (colour, dash) = say("limit.others"), (GREY, "")
        if place < _NAMED_LINES:
            label, (colour, dash) = say(check.label), next(styles)
        points = zip(limit.depths, check.ratios, strict=True)
        for shown, stretch in groupby(points, lambda each: 0 <= _or(each[1]) <= _HIGHEST_RATIO):
            if shown:
                plot.line([(depth, _or(ratio)) for depth, ratio in stretch], label, colour, dash)
    plot.line([(0, 1), (depth_axis.end, 1)], colour=RED)
    if limit.limit is not None:
        plot.line([(limit.limit, 0), (limit.limit, _HIGHEST_RATIO)], colour=RED)
        mark = say("limit.mark", depth=fixed(limit.limit, 2))
        late = limit.limit > depth_axis.end / 3
        at, shift = (limit.limit, _HIGHEST_RATIO), (-5 if late else 5, 10)
        plot.text(at, mark, "end" if late else "start", shift, RED)
    return plot.svg()


def _or(ratio: float | None) -> float:
    return -1 if ratio is None else ratio


def limit_part(limit: Limit, library: Library, templates: Templates) -> Markup:
    """The body of the page, for a page of someone else's."""
    words = LimitWords(limit, library, templates.say)
    has_lines = any(any(check.ratios) for check in limit.checks)
    plot = limit_plot(limit, templates.say) if has_lines else ""
    return Markup(templates.render("limit/body.html", words=words, plot=plot))


def limit_html(limit: Limit, library: Library, templates: Templates) -> str:
    body = limit_part(limit, library, templates)
    return templates.render("limit/page.html", limit=limit, body=body)


def limit_document(limit: Limit, form: str, library: Library, templates: Templates) -> bytes:
    """`form` is one of `LIMIT_FORMS`."""
    if form == "json":
        return f"{limit.model_dump_json(indent=2)}\n".encode()
    if form == "txt":
        return f"{limit_text(limit, library, templates.say)}\n".encode()
    if form == "svg":
        return limit_plot(limit, templates.say).encode()
    page = limit_html(limit, library, templates)
    if form == "html":
        return page.encode()
    from takadai.render.pdf import typeset_page

    return typeset_page(page, templates.say, limit.as_of)

"""Editing a section at a time: drafts, others' changes, errors and the page. Cases and settings share it."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, NamedTuple
from urllib.parse import urlencode

from fastapi import HTTPException
from pydantic import BaseModel
from starlette.responses import Response

from claims.base.errors import InputError, Problem
from claims.base.yamltext import dotted, value_at
from claims.fields.headings import heading_of, value_in_words
from claims.intake.links import Fetch, no_files
from claims.intake.sheets.layout import Leaf, Rows
from claims.kinds.body import CaseData
from claims.kinds.kind import Summary
from claims.kinds.results import OpenPoint, Query
from claims.services.merging import Conflict, merge
from claims.web.context import RequestContext, see
from claims.web.forms.binding import Binding
from claims.web.forms.controls import ControlBuilder, Item, Offers, RowList, members_of
from claims.web.forms.drafts import Draft
from claims.web.forms.sections import Section, place_of

_locks = [threading.Lock() for _each in range(64)]


class Trial(NamedTuple):
    """What a draft would be decided as. Each open point or query comes with the address of its field."""

    summary: Summary
    points: list[tuple[OpenPoint | Query, str]]


class ConflictRow(NamedTuple):
    """A field that two people changed, with both values in words."""

    heading: str
    theirs: str
    mine: str


class ListedError(NamedTuple):
    """An error at the top of the page, with a link to its field if it has one."""

    heading: str
    address: str
    cause: str


def lock_for(name: str) -> threading.Lock:
    """Returns the lock under which a draft of this key is stored. Different keys may share one."""
    return _locks[hash(name) % len(_locks)]


def conflict_rows(model: type[BaseModel], conflicts: Iterable[Conflict]) -> list[ConflictRow]:
    """Puts conflicts into words, by the headings and labels of `model`."""
    rows = []
    for conflict in conflicts:
        path = dotted(conflict.location)
        theirs = value_in_words(model, path, conflict.theirs)
        mine = value_in_words(model, path, conflict.mine)
        rows.append(ConflictRow(heading_of(model, path), theirs, mine))
    return rows


def _with_groups(model: type[BaseModel], data: CaseData) -> CaseData:
    """Adds each missing group as an empty one, so that errors name its fields and not just the group."""
    required = [each for each in members_of(model) if isinstance(each, Leaf) and each.required]
    groups = {leaf.path[0] for leaf in required if len(leaf.path) > 1}
    return {str(group): {} for group in groups} | data


class Editor(ABC):
    """Edits a case or the settings for one request. A subclass says how they are read and stored.

    A version is a number that the subclass gives each stored state.
    """

    model: type[BaseModel]
    sections: dict[str, Section]
    key: str  # of its draft
    title: str
    address: str  # a section's key follows it
    back: str
    version: int  # that the page was opened on
    offers: Offers
    has_trial = False

    def __init__(self, context: RequestContext) -> None:
        self.context = context
        self.drafts = context.desk.drafts
        self.user = context.user.name

    @abstractmethod
    def data(self, version: int) -> CaseData:
        """Returns what is stored as that version."""

    @abstractmethod
    def latest(self) -> int:
        """Returns the version that is current now, which someone else may just have stored."""

    @abstractmethod
    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str | Trial:
        """Stores the draft and returns the address to go to, or only tries it.

        Raises InputError, with dotted paths for places.
        """

    def fixed(self, data: CaseData) -> CaseData:
        """Returns the part of `data` that may not be changed."""
        return {}

    def extras(self) -> dict[str, object]:
        """Returns the values that the page needs only for a stored case."""
        return {"entry": None, "drawings": []}

    def link(self, section: Section, page: int = 1, field: str = "") -> str:
        """Returns the address of a section's page, scrolled to `field` if one is named."""
        query: dict[str, object] = {}
        if page > 1:
            query["page"] = page
        if field:
            query["field"] = field
        address = f"{self.address}/{section.key}"
        if query:
            address += f"?{urlencode(query)}"
        return f"{address}#wanted" if field else address

    def section(self, key: str) -> Section:
        if key not in self.sections:
            raise HTTPException(404)
        return self.sections[key]

    def link_to(self, field: str, first: Section | None = None) -> str:
        """Returns the address of a field, or "" if no section has it. The section `first` is preferred."""
        place = place_of([first], field) if first else None
        place = place or place_of(self._menu(), field)
        return self.link(*place, field) if place else ""

    def show(self, key: str, page: int = 1, field: str = "") -> Response:
        """Shows a section of the user's draft, or of the stored version if there is no draft."""
        return self._page(self.section(key), self._draft(), page, wanted=field)

    def submit(self, key: str) -> Response:
        """Takes a section's form. Its action is "save", "try", "discard", or the section to go to."""
        section = self.section(key)
        action = self.context.text("action") or "save"
        if action == "discard":
            self.drafts.close(self.user, self.key)
            return see(self.back)
        draft, typed = self._typed(section)
        if typed.faults:
            return self._show_again(section, draft, typed, 422, errors=typed.faults)
        if action not in ("save", "try"):
            return self._go_to(action, section, draft, typed)
        with lock_for(self.key):
            return self._save(section, draft, typed, is_trial=action == "try" and self.has_trial)

    def _menu(self) -> list[Section]:
        """Returns the sections that the page offers. A survey sheet is a page apart."""
        return [each for each in self.sections.values() if not each.entry_form]

    def _draft(self) -> Draft:
        return self.drafts.find(self.user, self.key) or Draft(self.version, self.data(self.version))

    def _listed_error(self, section: Section, field: str, cause: str) -> ListedError:
        if not field:
            return ListedError("", "", cause)
        return ListedError(heading_of(self.model, field), self.link_to(field, section), cause)

    def _page(
        self,
        section: Section,
        draft: Draft,
        page: int,
        status: int = 200,
        errors: dict[str, str] | None = None,
        wanted: str = "",
        **values: Any,
    ) -> Response:
        errors = errors or {}
        builder = ControlBuilder(section, self.offers, page)
        groups = builder.groups(draft.data, self.fixed(draft.data))
        menu = self._menu()
        row_counts = {
            each.key: len(value_at(draft.data, each.members[0].path) or ())
            for each in menu
            if isinstance(each.members[0], Rows)
        }
        return self.context.page(
            "cases/editor",
            status,
            editor=self,
            section=section,
            shown=menu,
            counts=row_counts,
            groups=groups,
            hints=builder.hints,
            page=page,
            draft=draft,
            errors=errors,
            listed=[self._listed_error(section, field, cause) for field, cause in errors.items()],
            wanted=_nearest(groups.values(), wanted),
            **{"conflicts": [], "trial": None, **self.extras(), **values},
        )

    def _typed(self, section: Section) -> tuple[Draft, Binding]:
        """Lays the form over the draft that it showed, and joins that to what another tab has kept since."""
        number = self.context.number("draft")
        if number:
            shown = self.drafts.find(self.user, self.key, number)
        else:
            shown = Draft(self.version, self.data(self.version))
        if shown is None:
            raise HTTPException(409, "この画面は古くなっています。開き直してから入力してください。")
        typed = Binding(self.context, section, shown.data, self.fixed(shown.data))
        latest = self.drafts.find(self.user, self.key)
        if latest and latest.number != shown.number:
            return Draft(latest.base, merge(shown.data, typed.data, latest.data).value or {}), typed
        return Draft(shown.base, typed.data), typed

    def _keep(self, section: Section, draft: Draft, typed: Binding) -> Draft:
        """Keeps the draft, with the title under which the home page lists it."""
        title = self.title
        if not self.version and (new_id := str(draft.data.get("id", ""))[:40]):
            title += f" {new_id}"
        return self.drafts.keep(self.user, self.key, draft, typed.files, title, self.link(section))

    def _show_again(
        self, section: Section, draft: Draft, typed: Binding, status: int = 200, **values: Any
    ) -> Response:
        """Keeps the draft, and shows the same page with errors, conflicts or a trial."""
        page = self.context.number("page") or 1
        return self._page(section, self._keep(section, draft, typed), page, status, **values)

    def _go_to(self, target: str, section: Section, draft: Draft, typed: Binding) -> Response:
        """Keeps anything that was typed, and goes to `target`: a section's key, or "key:page"."""
        is_changed = draft.data != self.data(draft.base) or bool(typed.files)
        if is_changed or self.context.number("draft"):
            self._keep(section, draft, typed)
        key, _colon, page = target.partition(":")
        is_page = page.isdecimal() and len(page) < 9
        return see(self.link(self.sections.get(key, section), int(page) if is_page else 1))

    def _save(self, section: Section, draft: Draft, typed: Binding, *, is_trial: bool) -> Response:
        """Joins the draft to what others have stored since it was begun, and stores or tries it."""
        latest = self.latest()
        if latest != draft.base:
            merged = merge(self.data(draft.base), draft.data, self.data(latest))
            draft = Draft(latest, merged.value or {})
            if merged.conflicts:
                conflicts = conflict_rows(self.model, merged.conflicts)
                return self._show_again(section, draft, typed, 409, conflicts=conflicts)

        def fetch(name: str) -> bytes:
            return typed.files.get(name) or self.drafts.file(self.user, self.key, name) or no_files(name)

        whole = draft._replace(data=_with_groups(self.model, draft.data))
        try:
            outcome = self.store(whole, fetch, is_trial=is_trial)
        except InputError as error:
            return self._show_again(section, draft, typed, 422, errors=_by_place(error.problems))
        except HTTPException as refused:
            return self._show_again(section, draft, typed, refused.status_code, problems=[refused.detail])
        if isinstance(outcome, Trial):
            return self._show_again(section, draft, typed, trial=outcome)
        self.drafts.close(self.user, self.key)
        return see(outcome)


def _by_place(problems: Iterable[Problem]) -> dict[str, str]:
    errors: dict[str, list[str]] = {}
    for each in problems:
        errors.setdefault(each.place, []).append(str(each.cause))
    return {place: "。".join(causes) for place, causes in errors.items()}


def _editable_names(items: Iterable[Item]) -> Iterable[str]:
    """Yields the names of the controls that can be changed. A list's name follows those in its rows."""
    for item in items:
        if isinstance(item, RowList):
            for row in item.rows:
                yield from _editable_names(row.items)
            yield item.name
        elif not item.fixed:
            yield item.name


def _nearest(groups: Iterable[list[Item]], field: str) -> str:
    """Returns the name of the control for a field, or else of the first one in its row or group."""
    names = [name for items in groups for name in _editable_names(items)]
    steps = field.split(".") if field else []
    while steps:
        prefix = ".".join(steps) + "."
        for name in names:
            if f"{name}.".startswith(prefix):
                return name
        steps.pop()
    return ""

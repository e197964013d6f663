"""Editing a section at a time: drafts, others' changes, errors and the page. Cases and settings share it."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any
from urllib.parse import urlencode

from fastapi import HTTPException
from pydantic import BaseModel
from starlette.responses import Response

from claims.base.errors import InputError, Problem
from claims.base.yamltext import dotted
from claims.fields.headings import heading_of, value_in_words
from claims.intake.links import Fetch, no_files
from claims.intake.sheets.layout import Leaf, Rows
from claims.services.merging import Conflict, Merge
from claims.web.context import Visit, see
from claims.web.forms.binding import Typed
from claims.web.forms.controls import Drawn, Offers, members_of
from claims.web.forms.drafts import Draft
from claims.web.forms.sections import Section, place_of, value_at

Data = dict[str, Any]
_locks = [threading.Lock() for _each in range(64)]


def lock_for(name: str) -> threading.Lock:
    return _locks[hash(name) % len(_locks)]


def conflict_rows(model: type[BaseModel], conflicts: Iterable[Conflict]) -> list[tuple[str, ...]]:
    return [
        (heading_of(model, path), *(value_in_words(model, path, value) for value in (each.theirs, each.mine)))
        for each in conflicts
        for path in [dotted(each.location)]
    ]


def _with_groups(model: type[BaseModel], data: Data) -> Data:
    """So that an error names each field that is missing, and not just its group."""
    groups = {
        each.path[0]
        for each in members_of(model)
        if isinstance(each, Leaf) and each.required and len(each.path) > 1
    }
    return {str(group): {} for group in groups} | data


class Editor(ABC):
    """A version is a number that the subclass gives each stored state."""

    model: type[BaseModel]
    sections: dict[str, Section]
    key: str  # of its draft
    title: str
    address: str  # a section's key follows it
    back: str
    version: int  # that the page was opened on
    offers: Offers
    has_trial = False

    def __init__(self, visit: Visit) -> None:
        self.visit, self.drafts, self.user = visit, visit.desk.drafts, visit.user.name

    @abstractmethod
    def data(self, version: int) -> Data: ...

    @abstractmethod
    def latest(self) -> int: ...

    @abstractmethod
    def store(self, draft: Draft, fetch: Fetch, *, is_trial: bool) -> str | Data:
        """Where to go next, or what a trial shows. Raises InputError, with dotted paths for places."""

    def fixed(self, data: Data) -> Data:
        return {}

    def extras(self) -> Data:
        return {"entry": None, "drawings": []}

    def link(self, section: Section, page: int = 1, field: str = "") -> str:
        query = urlencode(
            {name: value for name, value in {"page": page * (page > 1), "field": field}.items() if value}
        )
        return f"{self.address}/{section.key}" + f"?{query}" * bool(query) + "#wanted" * bool(field)

    def section(self, key: str) -> Section:
        if key not in self.sections:
            raise HTTPException(404)
        return self.sections[key]

    def link_to(self, field: str, first: Section | None = None) -> str:
        found = (first and place_of([first], field)) or place_of(
            [each for each in self.sections.values() if not each.entry_form], field
        )
        return self.link(*found, field) if found else ""

    def _draft(self) -> Draft:
        return self.drafts.find(self.user, self.key) or Draft(self.version, self.data(self.version))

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
        drawn, errors = Drawn(section, self.offers, page), errors or {}
        groups = drawn.groups(draft.data, self.fixed(draft.data))
        shown = [each for each in self.sections.values() if not each.entry_form]
        counts = {
            each.key: len(value_at(draft.data, rows.path) or ())
            for each in shown
            if isinstance(rows := each.members[0], Rows)
        }
        listed = [
            (heading_of(self.model, name) if name else "", self.link_to(name, section) if name else "", cause)
            for name, cause in errors.items()
        ]
        return self.visit.page(
            "editor",
            status,
            editor=self,
            section=section,
            shown=shown,
            counts=counts,
            groups=groups,
            hints=drawn.hints,
            page=page,
            draft=draft,
            errors=errors,
            listed=listed,
            wanted=_nearest(groups.values(), wanted),
            **{"conflicts": [], "trial": None, **self.extras(), **values},
        )

    def show(self, key: str, page: int = 1, field: str = "") -> Response:
        return self._page(self.section(key), self._draft(), page, wanted=field)

    def _typed(self, section: Section) -> tuple[Draft, Typed]:
        number = self.visit.number("draft")
        shown = self.drafts.find(self.user, self.key, number) if number else None
        if number and not shown:
            raise HTTPException(409, "この画面は古くなっています。開き直してから入力してください。")
        shown = shown or Draft(self.version, self.data(self.version))
        typed = Typed(self.visit, section, shown.data, self.fixed(shown.data))
        latest = self.drafts.find(self.user, self.key)
        if latest and latest.number != shown.number:
            return Draft(latest.base, Merge(shown.data, typed.data, latest.data).value or {}), typed
        return Draft(shown.base, typed.data), typed

    def submit(self, key: str) -> Response:
        section, action = self.section(key), self.visit.text("action") or "save"
        if action == "discard":
            self.drafts.close(self.user, self.key)
            return see(self.back)
        page, (draft, typed) = self.visit.number("page") or 1, self._typed(section)

        def kept() -> Draft:
            title = " ".join(
                filter(None, [self.title, "" if self.version else str(draft.data.get("id", ""))[:40]])
            )
            return self.drafts.keep(self.user, self.key, draft, typed.files, title, self.link(section))

        if typed.faults:
            return self._page(section, kept(), page, 422, typed.faults)
        if action not in ("save", "try"):
            target, _colon, number = action.partition(":")
            if draft.data != self.data(draft.base) or self.visit.number("draft") or typed.files:
                kept()
            return see(
                self.link(
                    self.sections.get(target, section),
                    int(number) if number.isdecimal() and len(number) < 9 else 1,
                )
            )
        with lock_for(self.key):
            if (latest := self.latest()) != draft.base:
                merge = Merge(self.data(draft.base), draft.data, self.data(latest))
                draft = Draft(latest, merge.value or {})
                if merge.conflicts:
                    return self._page(
                        section, kept(), page, 409, conflicts=conflict_rows(self.model, merge.conflicts)
                    )

            def fetch(name: str) -> bytes:
                return typed.files.get(name) or self.drafts.file(self.user, self.key, name) or no_files(name)

            try:
                outcome = self.store(
                    draft._replace(data=_with_groups(self.model, draft.data)),
                    fetch,
                    is_trial=action == "try" and self.has_trial,
                )
            except InputError as error:
                return self._page(section, kept(), page, 422, _by_place(error.problems))
            except HTTPException as refused:
                return self._page(section, kept(), page, refused.status_code, problems=[refused.detail])
        if not isinstance(outcome, str):
            return self._page(section, kept(), page, trial=outcome)
        self.drafts.close(self.user, self.key)
        return see(outcome)


def _by_place(problems: Iterable[Problem]) -> dict[str, str]:
    errors: dict[str, list[str]] = {}
    for each in problems:
        errors.setdefault(each.place, []).append(str(each.cause))
    return {place: "。".join(causes) for place, causes in errors.items()}


def _names(items: Iterable[Any]) -> Iterable[str]:
    for item in items:
        if item.shape == "rows":
            yield from (name for row in item.rows for name in _names(row.items))
        if not getattr(item, "fixed", False):
            yield item.name


def _nearest(groups: Iterable[list[Any]], field: str) -> str:
    """The control for a field, or the first of its row or group."""
    names, steps = [name for items in groups for name in _names(items)], field.split(".") if field else []
    while steps:
        if found := next((each for each in names if f"{each}.".startswith(f"{'.'.join(steps)}.")), None):
            return found
        steps.pop()
    return ""

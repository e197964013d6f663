"""The rules and readings in force at this desk."""

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.engine.explaining.rulebook import rule_in_words
from claims.records.explain import vocabulary
from claims.web.visit import Anyone

router = APIRouter()


@router.get("/rules")
def packs(visit: Anyone) -> Response:
    return visit.page("rules", packs=visit.desk.office.library().every_pack())


@router.get("/rules/{name}/{edition}")
def one_pack(visit: Anyone, name: str, edition: str) -> Response:
    library = visit.desk.office.library()
    if edition not in library.texts.get(name, {}):
        raise HTTPException(404)
    pack = library.pack(name, edition)
    words = vocabulary(pack, library)
    return visit.page(
        "pack", pack=pack, vocabulary=words, rules=[rule_in_words(words, key) for key in pack.spec.rules]
    )

"""The rules and readings in force at this desk."""

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.records.explain import cell_text
from claims.web.visit import Anyone

router = APIRouter()


@router.get("/rules")
def packs(visit: Anyone) -> Response:
    return visit.page("rules", packs=visit.desk.office._library().every_pack())


@router.get("/rules/{name}/{edition}")
def one_pack(visit: Anyone, name: str, edition: str) -> Response:
    library = visit.desk.office._library()
    if edition not in library.texts.get(name, {}):
        raise HTTPException(404)
    return visit.page("pack", pack=library.pack(name, edition), written=cell_text)

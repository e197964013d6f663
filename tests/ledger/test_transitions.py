from itertools import product

import pytest

from claims.ledger.transitions import TRANSITIONS, Lock, Move, Submission, move_for, reason_to_refuse

STATES = [None, "decided", "returned", "approved"]
EVERY_SUBMISSION = [
    Submission(taken, same, current, lock, *flags)
    for taken, same, current, lock in product([False, True], [*STATES, "superseded"], STATES, [None, *Lock])
    for flags in product([False, True], repeat=5)
]
SOMEONE_ELSES = {"other_name": True, "other_address": True}


@pytest.mark.parametrize(
    ("facts", "in_a_batch", "at_the_desk"),
    [
        ({}, Move.STORE, Move.STORE),
        ({"current": "decided"}, Move.STORE, Move.STORE),
        ({"current": "decided", "other_name": True}, Move.STORE, Move.ASK),
        ({"current": "returned", "other_address": True}, Move.STORE, Move.ASK),
        ({"current": "approved"}, Move.STORE, Move.ASK),
        ({"current": "approved", **SOMEONE_ELSES}, Move.ANOTHERS, Move.ASK),
        ({"current": "approved", **SOMEONE_ELSES, "is_resurvey": True}, Move.STORE, Move.ASK),
        ({"current": "approved", **SOMEONE_ELSES, "confirmed": True}, Move.STORE, Move.STORE),
        ({"current": "approved", "lock": Lock.PAID, "confirmed": True}, Move.PAID, Move.PAID),
        ({"current": "approved", "lock": Lock.FIXED, "confirmed": True}, Move.FIXED, Move.FIXED),
        ({"same": "approved", "current": "approved", "lock": Lock.PAID}, Move.KNOWN, Move.KNOWN),
        ({"same": "superseded", "current": "approved"}, Move.STAYS, Move.STAYS),
        ({"same": "returned", "current": "returned", "confirmed": True}, Move.STORE, Move.STORE),
        ({"id_is_taken": True, "confirmed": True}, Move.ID_TAKEN, Move.ID_TAKEN),
    ],
)
def test_what_becomes_of_a_submission(facts, in_a_batch, at_the_desk):
    assert move_for(Submission(**facts)) is in_a_batch
    assert move_for(Submission(**facts, attended=True)) is at_the_desk


def test_nothing_ever_replaces_what_is_paid_or_fixed():
    assert not [each for each in EVERY_SUBMISSION if each.lock and move_for(each) is Move.STORE]


def test_the_desk_stores_nothing_that_a_batch_would_refuse():
    for each in EVERY_SUBMISSION:
        if move_for(each._replace(attended=True)) is Move.STORE:
            assert move_for(each._replace(attended=False)) is Move.STORE


def test_every_move_is_reached_and_every_refusal_has_its_words():
    assert set(map(move_for, EVERY_SUBMISSION)) == {move for _row, move in TRANSITIONS} == set(Move)
    assert {move for move in Move if reason_to_refuse(move, "T-1") is None} == {
        Move.STORE,
        Move.KNOWN,
        Move.STAYS,
    }

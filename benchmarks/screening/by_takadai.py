"""The screening pack through the product's evaluator, in chunks as the command does it."""

from datetime import date

import numpy as np
from contest import Columns, buildings, compete

from takadai.language.loading import load_library
from takadai.records.tables.batch import Batch
from takadai.records.tables.columns import Column
from takadai.screening.judging import Judgement
from takadai.screening.plan import make_plan
from takadai.screening.sources.source import CHUNK_ROWS
from takadai.screening.threads import in_order


def main() -> None:
    plan, given = make_plan(load_library(), date.today()), buildings()
    texts = Batch(plan.vocabulary, ())
    given["foundation"] = np.where(given.pop("piles"), texts.code("piles"), texts.code("spread"))
    columns = {
        plan.columns[name].path: cells if scale == 1 else cells * scale
        for name, cells in given.items()
        for scale in [plan.columns[name].type.scale]
    }
    size = len(given["depth"])

    def judge(start: int) -> Columns:
        end = min(start + CHUNK_ROWS, size)
        chunk = {path: Column(cells[start:end]) for path, cells in columns.items()}
        judged = Judgement(plan, texts, chunk, end - start)
        return {"verdict": judged.verdicts, **judged.outputs}

    def answers(chunks: list[Columns]) -> Columns:
        return {name: np.concatenate([each[name] for each in chunks]) for name in chunks[0]}

    compete("takadai", lambda: [*in_order(judge, range(0, size, CHUNK_ROWS))], answers)


if __name__ == "__main__":
    main()

"""The screening formulas in Polars. With a second argument, from `list.csv` to a CSV file.

That argument is `csv` for the verdict's ten columns, or `all` for the product's nineteen.
"""

import sys
from pathlib import Path

import polars as pl
from polars import col, max_horizontal, min_horizontal, when

ONE = 1 + 1e-9
AFLOAT = "Buoyancy takes all of its weight, so only the piles hold it down."
OF_1981 = (
    "It dates from the year in which the seismic code changed. Find out the date of its permit."
)
ON_PILES = "Overturning and sliding on piles need pile data."


def screen(rows: pl.LazyFrame, verdicts: tuple[object, ...], *kept: str | pl.Expr) -> pl.LazyFrame:
    inland = ~col("flow_accelerates") & (min_horizontal("coast_distance", "river_distance") >= 500)
    coefficient = when(~col("shielded")).then(3.0).when(inland).then(1.5).otherwise(2.0)
    reach, top, middle, load, net = map(col, ("reach", "top", "middle", "load", "net"))
    area = col("length_x") * col("length_y")
    factor = max_horizontal(1 - col("opening_ratio"), 0.7)
    base, spread = load * top * (reach - top / 2), when(~col("piles"))
    moment = load * top * top * (reach / 2 - top / 3)
    worst = max_horizontal("collapse_ratio", "overturning_ratio", "sliding_ratio")
    fails = (worst > ONE) | (col("refuge_floor") < col("lowest_safe_floor")) | (col("year") < 1981)
    unlikely, missing, promising = map(pl.lit, verdicts)
    return (
        rows.with_columns(
            reach=coefficient * col("depth"),
            storey=col("height") / col("storeys"),
            load=9.8 * factor * max_horizontal("length_x", "length_y"),
            weight=col("unit_weight") * area * col("storeys"),
            buoyancy=9.8 * area * min_horizontal("depth", "height"),
        )
        .with_columns(
            top=min_horizontal("height", reach),
            middle=min_horizontal(col("storey") / 2, reach),
            net=when(col("weight") > col("buoyancy") * ONE)
            .then(col("weight") - col("buoyancy"))
            .otherwise(0.0),
        )
        .with_columns(
            lowest_safe_floor=(col("depth") / col("storey") * ONE).floor().cast(pl.Int32) + 3,
            required=(base - load * middle * (reach - middle / 2)) / col("weight"),
            overturning_ratio=spread.then(
                2 * moment / net / min_horizontal("length_x", "length_y")
            ),
            sliding_ratio=spread.then(base / (col("friction") * net)),
        )
        .with_columns(collapse_ratio=col("required") / col("base_shear_coefficient"))
        .select(
            *kept,
            when(fails)
            .then(unlikely)
            .when(col("piles") | (col("year") == 1981))
            .then(missing)
            .otherwise(promising)
            .alias("verdict"),
            "lowest_safe_floor",
            col("required").alias("required_base_shear_coefficient"),
            col("collapse_ratio", "overturning_ratio", "sliding_ratio"),
        )
    )


def in_words() -> list[pl.Expr]:
    worst = max_horizontal("collapse_ratio", "overturning_ratio", "sliding_ratio")
    governing = (
        when(~col("piles") & (col("net") == 0))
        .then(pl.lit("screening/floating"))
        .when(col("refuge_floor") < col("lowest_safe_floor"))
        .then(pl.lit("screening/refuge"))
        .when(col("year") < 1981)
        .then(pl.lit("screening/seismic"))
        .when((worst <= ONE) & (col("piles") | (col("year") == 1981)))
        .then(None)
        .when(col("collapse_ratio") == worst)
        .then(pl.lit("screening/collapse"))
        .when(col("overturning_ratio") == worst)
        .then(pl.lit("screening/overturning"))
        .otherwise(pl.lit("screening/sliding"))
    )
    needs = (
        when(col("piles") & (col("year") == 1981))
        .then(pl.lit("year;seismic_safety;pile_types"))
        .when(col("piles"))
        .then(pl.lit("pile_types"))
        .when(col("year") == 1981)
        .then(pl.lit("year;seismic_safety"))
    )
    return [
        governing.alias("governing"),
        needs.alias("needs"),
        pl.lit(None, pl.String).alias("assumed"),
    ]


def first_word(*cases: tuple[pl.Expr, str]) -> pl.Expr:
    """As an enumeration, which is several times quicker than text."""
    words = pl.Enum(sorted({word for _, word in cases}))
    return pl.coalesce(when(holds).then(pl.lit(word, words)) for holds, word in cases)


def with_work_list(rows: pl.LazyFrame) -> pl.LazyFrame:
    """The other columns, for buildings that state everything."""
    floor, piles, is_1981 = col("refuge_floor"), col("piles"), col("year") == 1981
    is_low, is_old, is_afloat = (
        floor < col("lowest_safe_floor"),
        col("year") < 1981,
        col("net") == 0,
    )
    worst = max_horizontal("collapse_ratio", "overturning_ratio", "sliding_ratio")
    reasons = [
        (is_low, 1, "The refuge is too low"),
        (worst > ONE, 1, "It fails under the tsunami"),
        (is_old, 2, "Not shown safe in an earthquake"),
        (~piles & ~is_1981, 5, "Every rough check holds"),
        (col("depth") >= 2, 3, "2 m of water or more, and not shown safe"),
        (col("structure") == "steel", 3, "A light structure, which floats early"),
        (piles | is_1981, 4, "Nothing known is adverse, but facts are lacking"),
    ]
    return rows.with_columns(
        safe_floors=when(~is_low).then(floor),
        low_floors=when(is_low).then(floor),
        note=first_word(
            (piles & is_afloat & is_1981, f"{AFLOAT} {OF_1981} {ON_PILES}"),
            (piles & is_afloat, f"{AFLOAT} {ON_PILES}"),
            (piles & is_1981, f"{OF_1981} {ON_PILES}"),
            (piles, ON_PILES),
            (is_1981, OF_1981),
        ),
        refuge_limit_depth=(
            (((floor - 2) * col("storey") * 100 / ONE).ceil() - 1).clip(0) / 100
        ).round(2),
        priority=pl.coalesce(when(holds).then(grade) for holds, grade, _ in reasons),
        priority_reason=first_word(*((holds, why) for holds, _, why in reasons)),
        find_out=first_word(
            (~piles & is_afloat, "foundation"),
            (is_low, "refuge_floor"),
            (is_old, "seismic_safety"),
            ((worst > ONE) & (col("collapse_ratio") == worst), "base_shear_coefficient"),
            (worst > ONE, "foundation"),
            (is_1981, "year"),
            (piles, "pile_types"),
        ),
        columns_read=pl.lit(None, pl.String),
    ).drop("storey", "year", "structure", "piles", "net", "refuge_floor")


def from_csv(folder: Path, columns: str) -> None:
    rows = pl.scan_csv(folder / "list.csv", schema_overrides={"id": pl.String})
    rows = rows.with_columns(piles=col("foundation") == "piles")
    verdicts = ("unlikely", "missing", "promising")
    if columns == "csv":
        screen(rows, verdicts, "id", *in_words()).sink_csv(folder / "polars-list.csv")
    else:
        needed = col("depth", "storey", "year", "structure", "piles", "net", "refuge_floor")
        found = screen(rows, verdicts, "id", *in_words(), needed)
        with_work_list(found).sink_csv(folder / "polars-all.csv")


def in_memory() -> None:
    from contest import WORDS, buildings, compete  # a CSV run does not pay for importing NumPy

    rows = pl.DataFrame(buildings())
    compete("polars", lambda: screen(rows.lazy(), (*WORDS,)).collect(), pl.DataFrame.to_dict)


if __name__ == "__main__":
    if len(sys.argv) > 2:
        from_csv(Path(sys.argv[1]), sys.argv[2])
    else:
        in_memory()

"""Prints a line for each column in which a contestant's answers differ from the product's."""

import numpy as np
import polars as pl
from contest import NUMBERS, WORDS, Columns, folder

# In 32 bits, a building that nearly floats loses most digits of its net weight, and one whose
# ratio is all but 1 may fall on the other side. So OpenFisca may differ in a few rows.
TOLERANCES = {"openfisca": (1e-3, 1e-4)}
EXACT = (1e-7, 0.0)  # relative, and the share of rows that may lie beyond it


def from_csv(name: str) -> Columns:
    kinds = dict.fromkeys(NUMBERS, pl.Float64)
    rows = pl.read_csv(folder() / name, columns=["verdict", *NUMBERS], schema_overrides=kinds)
    codes = rows["verdict"].replace_strict({word: code for code, word in WORDS.items()})
    return {each.name: each.to_numpy() for each in rows.with_columns(codes)}


def main() -> None:
    ours = np.load(folder() / "takadai.npz")
    others: dict[str, Columns] = {
        name: np.load(folder() / f"{name}.npz") for name in ("numpy", "polars", "openfisca", "zen")
    }
    others |= {name: from_csv(name) for name in ("polars-list.csv", "takadai-list.csv")}
    for name, theirs in others.items():
        relative, share = TOLERANCES.get(name, EXACT)
        for column in ours:
            found = theirs[column]
            same = np.isclose(found, ours[column][: len(found)], relative, 1e-6 * relative, True)
            if (~same).sum() > share * len(found):
                print(f"but {name} differs in {(~same).sum()} rows of {column}")
    if {*np.unique(ours["verdict"])} != {*WORDS}:
        print("but not every verdict occurs")
    polars, takadai = (
        pl.read_csv(folder() / name, columns=["id", "governing", "needs"], infer_schema=False)
        for name in ("polars-list.csv", "takadai-list.csv")
    )
    if not polars.equals(takadai):
        print("but the words in the two CSV files differ")
    polars, takadai = (
        pl.read_csv(folder() / name, infer_schema=False)
        for name in ("polars-all.csv", "takadai-list.csv")
    )
    for column in sorted({*takadai.columns} - {*NUMBERS, "columns_read"}):
        if not polars[column].equals(takadai[column]):
            print(f"but {column} differs in the Polars that writes all columns")
    long = pl.scan_csv(folder() / "takadai-long.csv").select(pl.len()).collect().item()
    if long != 10 * len(ours["verdict"]):
        print(f"but the long run wrote {long} rows")


if __name__ == "__main__":
    main()

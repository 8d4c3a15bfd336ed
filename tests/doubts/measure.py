"""Prints the figures of docs/doubts.md, on other buildings than the tests use."""

from collections import Counter

from doubts.judging import judge, try_slips
from doubts.made_up.buildings import failing_buildings, sound_buildings
from takadai.language.loading import load_library

SEED = 2


def main():
    library = load_library([])
    sound = judge(library, sound_buildings(300, SEED))
    print("sound:", dict(Counter(each.verdict for each in sound)))
    print("false alarms:", dict(Counter(name for each in sound for name in each.doubts)))
    failing = [record for _, record in failing_buildings(3, SEED)]
    print("doubted before any slip:", sum(bool(each.doubts) for each in judge(library, failing)))
    count, hopeful = try_slips(library, failing)
    believed = sum(judged.at_its_word == "pass" for *_, judged in hopeful)
    passing = Counter((slip.field, slip.how) for _, slip, each in hopeful if each.verdict == "pass")
    print(f"{count} slips: {believed} would pass without the doubts, and {passing.total()} do")
    for (field, how), times in sorted(passing.items()):
        print(f"{times:4} {field} {how}")


if __name__ == "__main__":
    main()

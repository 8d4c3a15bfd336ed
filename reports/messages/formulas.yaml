# The words inside formulas. $1 and $2 stand for parts of the formula.
# Words with a space on both sides are places where a line may break.
"true": {ja: はい, en: "yes"}
"false": {ja: いいえ, en: "no"}
given: {ja: 記載あり, en: stated}
unknown: {ja: 不明, en: unknown}
undefined: {ja: 値なし, en: no value}
awaiting: {ja: 判断待ち, en: awaits a finding}

direction: {ja: 加力方向, en: direction}
direction_name: {ja: 加力方向, en: direction}
direction_axis: {ja: 加力軸, en: axis}
direction_opposite: {ja: 逆方向, en: opposite direction}
bars: {ja: 鉄筋, en: bars}
bars_count: {ja: 本数, en: number}
bars_size: {ja: 呼び名, en: size}
bars_second_size: {ja: 交互筋の呼び名, en: second size}
bars_spacing: {ja: 間隔, en: spacing}
part_of: {ja: $1の$2, en: $2 of $1}
meets: {ja: "{clause} を満たす", en: "{clause} is met"}

and: {ja: かつ, en: and}
or: {ja: または, en: or}
not: {ja: $1に該当しない, en: not $1}
not_named: {ja: 「$1」に該当しない, en: not $1}
one_of: {ja: $1 が $2のいずれか, en: $1 is one of $2}
has: {ja: $1 が $2を含む, en: $1 includes $2}
stated: {ja: $1の記載がある, en: $1 is stated}
not_stated: {ja: $1の記載がない, en: $1 is not stated}
known: {ja: $1が求まる, en: $1 has a value}
computed: {ja: $1が求まる, en: $1 can be computed}
surely: {ja: $1と確定している, en: it is certain that $1}
not_surely: {ja: $1とは確定していない, en: it is not certain that $1}
found: {ja: $1を認める判断記録がある, en: $1 is found to hold}
found_against: {ja: $1を否定する判断記録がある, en: $1 is found not to hold}
is_first: {ja: 最初の$1, en: $1 is the first}
is_last: {ja: 最後の$1, en: $1 is the last}
previous: {ja: 1つ前の$1, en: previous $1}
next: {ja: 次の$1, en: next $1}
position: {ja: $1の順番, en: position of $1}

# A condition may end in a noun or a verb, so no Japanese particle may follow it.
when: {ja: "$1 … 条件: $2", en: $1 when $2}
otherwise: {ja: $1 … それ以外, en: $1 otherwise}
relief: {ja: "$1 … 緩和の条件: $2", en: $1 as a relief when $2}
needs: {ja: "$1 前提: $2", en: $1 given that $2}
valid: {ja: "$1 適用範囲: $2", en: $1 valid when $2}
when_line: {ja: "条件: $1", en: when $1}
otherwise_line: {ja: それ以外, en: otherwise}
strict_line: {ja: 原則, en: without a relief}
relief_line: {ja: "緩和の条件: $1", en: relief when $1}
needs_line: {ja: "前提: $1", en: needs $1}
valid_line: {ja: "適用範囲: $1", en: valid when $1}

lookup: {ja: 表引き, en: table}
curve: {ja: 直線補間, en: interpolate}
where: {ja: $1 ただし $2, en: $1 where $2}
some: {ja: 対象の$1, en: $1 concerned}
count: {ja: $1の数, en: count of $1}
only: {ja: 該当する$1, en: the one $1}
any_over: {ja: いずれかの$1 で $2, en: for some $1 it holds that $2}
all_over: {ja: すべての$1 で $2, en: for every $1 it holds that $2}
more_terms: {ja: "…（ほか {count} 項）", en: "… ({count} more terms)"}
year_of: {ja: $1の年, en: year of $1}
curve_of: {ja: $1の直線補間, en: "$1 at "}
today: {ja: 審査日, en: the day of the review}
collapse: {ja: 極限解析による崩壊荷重係数, en: collapse factor by limit analysis}

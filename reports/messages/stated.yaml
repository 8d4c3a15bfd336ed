# What a condition found, where its rule gives no words. Each Japanese one ends in a plain verb.
and: {ja: こと、, en: " and "}
because: {ja: "{facts}ことから", en: "As {facts},"}
holds: {ja: "「{what}」に該当する", en: "'{what}' holds"}
holds_not: {ja: "「{what}」に該当しない", en: "'{what}' does not hold"}
found: {ja: "「{what}」が成立と判断されている", en: "'{what}' is found to hold"}
found_against: {ja: "「{what}」が不成立と判断されている", en: "'{what}' is found not to hold"}
no_finding: {ja: "「{what}」の判断記録がない", en: "no finding is recorded on '{what}'"}
given: {ja: "{what}の記載がある", en: "'{what}' is stated"}
not_given: {ja: "{what}の記載がない", en: "'{what}' is not stated"}
known: {ja: "{what}が求められる", en: "'{what}' can be computed"}
not_known: {ja: "{what}が求められない", en: "'{what}' cannot be computed"}
meets: {ja: "{what}を満たす", en: "{what} is met"}
fails: {ja: "{what}に適合しない", en: "{what} is not met"}
is: {ja: "{what}が{value}である", en: "the {what} is {value}"}
no_items: {ja: "該当する{what}がない", en: "there is no such {what}"}
figure: {ja: "{what}（{value}）", en: "the {what} ({value})"}
below: {ja: "{left}が{right}未満である", en: "{left} is below {right}"}
at_most: {ja: "{left}が{right}以下である", en: "{left} is at most {right}"}
above: {ja: "{left}が{right}を超える", en: "{left} is above {right}"}
at_least: {ja: "{left}が{right}以上である", en: "{left} is at least {right}"}
equal: {ja: "{left}が{right}に等しい", en: "{left} equals {right}"}
unequal: {ja: "{left}が{right}と異なる", en: "{left} differs from {right}"}

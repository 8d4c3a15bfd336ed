# Why a clause has its verdict.
between: {ja: ・, en: ", "}
also: {ja: 、, en: "; "}
to: {ja: ～, en: " to "}
at: {ja: "{place}で {figures}", en: "{place}: {figures}"}
fails: {ja: "{what}の検定を満たさない（{figures}）。", en: "Not met: {what} ({figures})."}
fails_as: {ja: "{facts}ことから、{what}を満たさない。", en: "Not met: {what}, as {facts}."}
not_met: {ja: "{what}を満たさない。", en: "Not met: {what}."}
worst: {ja: "最も厳しい{what}の検定でも満たす（{figures}）。", en: "The tightest check, {what}, holds ({figures})."}
within: {ja: "{what}の検定を満たす（{figures}）。", en: "The check {what} holds ({figures})."}
values: {ja: "{values} である。", en: "{values}."}
values_found: {ja: "{values} で、判断記録{findings}がある。", en: "{values}, with the finding {findings}."}
reasoned: {ja: "{reason}、{what}は {value}", en: "{reason} the {what} is {value}"}
value: {ja: "{what}は {value}", en: "the {what} is {value}"}
greatest: {ja: "{what}は最大 {value}", en: "the {what} reaches {value}"}
met: {ja: "{what}を確かめた。", en: "Confirmed: {what}."}
found: {ja: "判断記録{findings}による。", en: "Accepted on the finding {findings}."}
met_found: {ja: "{what}を確かめ、判断記録{findings}がある。", en: "Confirmed: {what}, with the finding {findings}."}
waived: {ja: "判断記録{findings}により、ただし書を適用する。", en: "It passes by a proviso, on the finding {findings}."}
waived_failure:
  ja: "計算では{what}の検定を満たさないが、判断記録{findings}により、ただし書を適用する。"
  en: "It is computed to fail {what}, and passes by a proviso, on the finding {findings}."
missing: {ja: "{what}の記載がないか、足りない。", en: "Absent or not sufficient: {what}."}
no_value: {ja: "{what}を算定できない。{reason}", en: "{what} has no value. {reason}"}
awaited: {ja: "{what}の判断が記録されていない。", en: "No finding is recorded on {what}."}
doubted: {ja: "入力に未解決の疑義{what}がある。", en: "A doubt about its inputs is open: {what}."}
exempt: {ja: "{facts}ことから、適用しない。", en: "It does not apply, as {facts}."}
nothing: {ja: 対象となるものがない。, en: There is nothing for it to apply to.}

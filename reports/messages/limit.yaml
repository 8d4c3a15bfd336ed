# The limit depth.
title: {ja: 許容浸水深の検討, en: Limit depth}
headline: {ja: "許容浸水深 {depth} m", en: "The limit is {depth} m"}
none: {ja: 許容浸水深は求められません。計算できた耐力の検定がありません。, en: "There is no limit to give: no strength check could be computed."}
because_fail:
  ja: "これより深いと「{check}」（{clause}、{key}）の検定を満たしません。"
  en: "Any deeper, this fails: {check} ({clause}, {key})."
because_undecided:
  ja: "これより深いと「{check}」（{clause}、{key}）を判定できません。"
  en: "Any deeper, this cannot be decided: {check} ({clause}, {key})."
because_design_depth:
  ja: "「{check}」（{clause}）は設計用浸水深での解析結果を使うため、これより深い範囲は示せません。"
  en: "Nothing deeper is claimed, because this uses an analysis at the design depth: {check} ({clause})."
because_range:
  ja: 検討した範囲の上限まで、計算できた検定はすべて成り立ちます。
  en: Every computed check holds to the end of the range that was searched.
whole: {ja: 建物全体, en: the whole building}
design: {ja: "設計用浸水深は {depth} m です。", en: "The design depth is {depth} m."}
design_beyond:
  ja: "設計用浸水深 {depth} m は許容浸水深を超えています。"
  en: "The design depth, {depth} m, is beyond the limit."
together:
  ja: "次の項目は、すべて同じ深さとして変化させました: {fields}"
  en: "These were varied together, as one depth: {fields}."
some_undecided:
  ja: "許容浸水深までの範囲に、成り立つと確認できない検定が {count} 件あります。"
  en: "Checks that are not shown to hold at every depth up to the limit: {count}."
what_if: {ja: "条件を変えた試算です: {settings}", en: "This is a what-if: {settings}"}
not_compliance:
  ja: 計算できた耐力の検定だけによる値で、適合の判定ではありません。
  en: It rests on the computed strength checks alone, and is no verdict on compliance.

checks: {ja: 検定ごとの限界, en: Each check's own limit}
own_limit: {ja: 限界 (m), en: Limit (m)}
beyond: {ja: それより深いと, en: Any deeper}
never: {ja: どの深さでも計算できない, en: not computed at any depth}
end_fail: {ja: 不適合, en: fails}
end_undecided: {ja: 判定できない, en: undecided}
end_design_depth: {ja: 解析の範囲外, en: beyond the analysis}
end_range: {ja: 検討の範囲外, en: not searched}
undecided: {ja: 確認できなかった事項, en: What could not be decided}
depths: {ja: 浸水深 (m), en: Depths (m)}
recomputed: {ja: 使わずに再計算した採用値, en: Adopted figures that were recomputed}
held_fixed: {ja: 浸水深によらず一定とした解析結果（寸法など、他の入力も一定）, en: "Analysis results held fixed, as is every other input"}
findings: {ja: 浸水深によらず有効とした判断, en: Findings held fixed}
packs: {ja: 使った規則集, en: Packs used}

depth_axis: {ja: 浸水深 (m), en: Inundation depth (m)}
caption: {ja: 浸水深と検定比, en: Ratio against depth}
others: {ja: その他の検定, en: other checks}
mark: {ja: "許容浸水深 {depth} m", en: "limit {depth} m"}
as_of: {ja: 規則の基準日, en: Rules as of}
record_digest: {ja: 記録のダイジェスト, en: Digest of the record}
rules_digest: {ja: 規則のダイジェスト, en: Digest of the rules}
doubted:
  ja: 記録に未解決の疑義があります。解消するまで、この浸水深は使えません。
  en: The record has open doubts. Do not rely on this depth until they are settled.

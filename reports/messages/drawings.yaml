# Words in and under the drawings of the building.
load: {ja: "加力：{direction}", en: "Load in {direction}"}
ground: {ja: 地盤面, en: ground}
roof: {ja: 屋上, en: roof}
underside: {ja: 基礎底面, en: underside}
base: {ja: "基礎の検定比 {ratio}", en: "foundation: ratio {ratio}"}
ratio: {ja: "検定比 {ratio}", en: "ratio {ratio}"}
legend: {ja: 検定比（切上げ）, en: "Ratio, rounded up"}
undecided: {ja: 未判定（?）・検定なし, en: "undecided (?) or no check"}
worst: {ja: "支点の最大検定比 {ratio}　{check}", en: "Worst support {ratio}: {check}"}
unplaced: {ja: "X・Y座標のそろわない支点（{count}か所）", en: "Supports that lack an X or a Y ({count})"}
acts_at: {ja: "作用高さは地盤面から {height}", en: "acting {height} above the ground"}
pivot: {ja: 転倒の回転中心, en: the edge about which it would overturn}
holes_unplaced: {ja: "高さの記載がない開口部：{count}か所、{area}", en: "{count} openings at no stated height: {area}"}

no_length:
  ja: 破線の外形は、長さの記載がないため縮尺どおりではありません。
  en: The dashed outline is not to scale, as its length is not stated.
centred:
  ja: セットバックした部分や塔屋は、水平位置の記載がないため中央に破線で示します。
  en: Set-backs and penthouses have no stated position, and are shown dashed in the middle.
hatched:
  ja: 斜線は開放部分で、部材の幅の合計を中央にまとめて示します。
  en: Hatching is an open part, with the widths of its members put together in the middle.
piles: {ja: 長い杭は途中を省いています。, en: Long piles are broken off.}
piles_unplaced: {ja: 杭は位置の記載がないため描いていません。, en: "The piles have no stated position, and are not drawn."}
envelope: {ja: 外形は受圧面の最大幅による長方形です。, en: The outline is the rectangle of the faces' greatest widths.}
base_outline: {ja: 一点鎖線は基礎です。, en: The chain line is the foundation.}
footings_centred: {ja: 支点の並びは外形の中央に合わせています。, en: The supports are centred on the outline.}

format: 1
title: {ja: 液状化と杭の引抜き耐力, en: Liquefaction and the pull-out capacity of piles}
summary:
  ja: 津波に先立つ地震で地盤が液状化するか、それで杭の引抜き耐力がどれだけ失われるかを調べる。
  en: Whether the earthquake before the tsunami liquefies the ground, and how much pull-out capacity the piles then lose.
kind: advisory
runs_with: [borings]
order: 70

chapters:
  - name: liquefaction
    order: 65
    title: {ja: 液状化, en: Liquefaction}
    text:
      ja: 津波に先立つ地震で地盤が液状化するかを判定し、杭が失う引抜き耐力を求める。
      en: This finds whether the earthquake before the tsunami liquefies the ground, and what pull-out capacity the piles lose.
    holds: [./]
    figures: [liquefaction]

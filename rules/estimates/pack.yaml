format: 1
title: {ja: 概算, en: First estimates}
summary:
  ja: 記録がそろう前に、荷重と検定比の見当を示す。仮定した値は記録にも判定にも使わない。
  en: Gives an idea of the loads and ratios before a record is whole. What it assumes enters neither the record nor a verdict.
kind: formulas
order: 210

format: 1
title: {ja: 被災建物の逆解析, en: Back-analysis of a building that met a tsunami}
summary:
  ja: 計測浸水深の静水圧を荷重とし、耐力と荷重の比を求める。被害との対応を調べるためのもので、適否は判定しない。
  en: Takes the measured depth as a hydrostatic load, and gives capacity over load. It is for comparing with the damage, and says nothing about compliance.
kind: study
purposes: [back_analysis]
order: 90

cover:
  states: [storeys, measured_depth, depth_coefficient, base_shear]

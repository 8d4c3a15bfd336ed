# Boring logs (ボーリング交換用データ) and their soil test lists (土質試験結果一覧表データ).

# Each thing's tags in versions 2.10, 3.00 and 4.00.
tags:
  log: [ボーリング情報]
  soil_tests: [SOILTESTLIST]
  version: [DTD_version]
  survey: [調査名, 事業工事名]
  boring: [ボーリング名]
  collar: [孔口標高]
  inclination: [掘進角度, 角度]
  longitude: {経度_度: 3600, 経度_分: 60, 経度_秒: 1}
  latitude: {緯度_度: 3600, 緯度_分: 60, 緯度_秒: 1}
  layer: [土質岩種区分, 岩石土区分, 工学的地質区分名現場土質名]
  layer_bottom: [土質岩種区分_下端深度, 岩石土区分_下端深度, 工学的地質区分名現場土質名_下端深度]
  layer_name: [土質岩種区分_土質岩種区分1, 岩石土区分_岩石土名, 工学的地質区分名現場土質名_工学的地質区分名現場土質名]
  second_layer_name: [土質岩種区分_土質岩種区分2]
  test: [標準貫入試験]
  test_start: [標準貫入試験_開始深度]
  test_blows: [標準貫入試験_合計打撃回数]
  test_drive: [標準貫入試験_合計貫入量]
  test_remark: [標準貫入試験_備考]
  step_blows: '[0-9]打撃回数$'
  step_drive: '[0-9]貫入量$'
  water: [孔内水位_孔内水位]
  tested_boring: [地点名]
  specimen: [試験情報]
  specimen_top: [上端深度]
  specimen_bottom: [下端深度]
  stone_share: [石分]
  coarse_shares: [礫分, 砂分]
  fine_shares: [シルト分, 粘土分]
  density: [湿潤密度]
  grain: [D50, 粒径50, 平均粒径]
  strength: [一軸圧縮強さ]

# A delivery keeps DATA/BED0001.XML and TEST/STB0001.XML side by side.
beside: {log: '(?i)BED([0-9]+)\.xml', tests: 'stb{}.xml', folder: test}

bounds:
  millimetres_per_unit: {"2.10": 10, "3.00": 10, "4.00": 1}  # of a drive, by version
  standard_drive: 300      # mm
  last_drive: 0.5          # m that a test may reach below the last layer
  specimen_reach: 1.0      # m from a specimen to the test that takes its values
  no_water: 99             # m; -99.99, 999.99 and the like mean that no water was met
  same_site_seconds: 30    # of arc; wider than the shift between the Tokyo datum and today's
  whole: 100               # per cent
  would_not_enter: 不能|不可|反発|バウンド
  sank: 自沈

# A name ends in its main soil: シルト質砂 is a sand, and 砂質シルト a silt. All are patterns.
soil_names:
  aside: '[(\[【〔]([^)\]】〕]*)[)\]】〕]?'   # read only if the rest says nothing: 盛土(砂)
  between: '[・、,/~〜]|と|及び|および'
  afterword: 'の?互層|層(?=$|・)|主体|優勢|[0-9]+$'
  admixture: '(混じ?り|ま[じざ]り|混入|含む|挟む|質)$'
  # Where a test's own fines contradict its layer's name, they decide.
  most_fines_of_coarse: 50
  coarse: [sand, gravel]
  fine: [clay]
  # Of alternating soils, the first class here is taken: it is the one that may liquefy.
  endings:
    sand: 砂|砂質土|砂質盛土|[まマ][さサ]土?|真砂土?|しらす|シラス
    gravel: 礫|れき|レキ|礫質土|砂利|玉石|転石|砕石|栗石|捨石|岩砕|岩塊|岩片|ズリ
    clay: 粘土|粘性土|シルト|ローム|腐[植食]土|有機質土|泥炭|ピート|黒ボク|黒泥|ヘドロ
    rock: 岩|岩盤|岩類|チャート|土丹|ホルンフェルス|デイサイト

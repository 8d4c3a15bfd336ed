# How a new record is started from a few facts.
format: 1

# What is asked, in order: a fact from below, or the path of a field.
asks: [name, plan, storeys, storey_height, structure, year, foundation.type, site.depth, site.shielded]

# A fact is read as the field that it is `like`. One with `parts` is several numbers, as in 60×10.
facts:
  plan:
    label: {ja: 平面の大きさ, en: plan size}
    note:
      ja: X方向の長さ × Y方向の長さ（m）。例：60×10
      en: The length along X by the length along Y, in metres, as in 60×10.
    like: faces[].bands[].width
    parts: [along_x, along_y]
  storeys:
    label: {ja: 地上階数, en: number of storeys}
    note: {ja: 塔屋は数えません。, en: Leave out a penthouse.}
    like: listed.storeys
  storey_height:
    label: {ja: 階高, en: storey height}
    note: {ja: すべての階に使います。あとで階ごとに直せます。, en: It serves for every storey. Each can be changed later.}
    like: storeys[].height

# The lists that the facts make, each only if the fact that it `needs` is given. With `repeat`, there
# is that many of the item: `number` counts them from 1, and `below` from 0. A text that starts with
# = is a product of facts, and is left out if one of them is not known.
lists:
  storeys:
    needs: storeys
    repeat: storeys
    items:
      - name: = number
        floor_level: = below * storey_height
        height: = storey_height
        plan_area: = along_x * along_y
  faces:
    needs: plan
    # Water that flows along X strikes the side that runs along Y.
    items:
      - {direction: X+, bands: [{bottom: 0, top: = storeys * storey_height, width: = along_y}]}
      - {direction: X-, bands: [{bottom: 0, top: = storeys * storey_height, width: = along_y}]}
      - {direction: Y+, bands: [{bottom: 0, top: = storeys * storey_height, width: = along_x}]}
      - {direction: Y-, bands: [{bottom: 0, top: = storeys * storey_height, width: = along_x}]}

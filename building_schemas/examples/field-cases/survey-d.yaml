# Building D of the survey report on the 2011 tsunami, section 6.2.5. The bay with no floors behind
# it was pushed far inwards; the bay with floors was unharmed.
# Each bay is listed for both of the report's estimates. In 1, wall and slab bars in tension work
# about the axis of the column or beam; in 2, wall and slab bend on their own.
format: 1
purposes: [back_analysis]
name: 建築物D（仙台市、RC造3階建て） / Building D, 3 storeys, Sendai
structure: rc
site: {depth: 10.5}
bays:
  - name: floorless-1
    width: 20
    height: 11.7
    top_moment: 3266     # three beams 1,947 and slab 1,319
    middle_moment: 2560  # three columns 1,965 and wall 595
    bottom_moment: 5180  # three columns 1,965 and wall 3,215
    side_moment: 776     # beam 93 and wall 683
    centre_moment: 443   # beam 93 and wall 350
  - name: floorless-2
    width: 20
    height: 11.7
    top_moment: 2020     # three beams 1,947 and slab 73
    middle_moment: 2560
    bottom_moment: 2560
    side_moment: 443
    centre_moment: 443
  # The report prints a width of 7.5 m, but its force and its ratios follow only from 15 m.
  - name: floored-1
    width: 15
    height: 3.7
    top_moment: 3046     # two columns 1,168 and wall 1,878
    middle_moment: 1640  # two columns 1,168 and wall 472
    bottom_moment: 3046
  - name: floored-2
    width: 15
    height: 3.7
    top_moment: 1640
    middle_moment: 1640
    bottom_moment: 1640

# Results of a release that have since been corrected on purpose. Everything else that its examples
# gave must stay as stored in tests/released/. An entry reads:
#
# - example: examples-115ae97/block-3
#   why: What was wrong, and the publication or separate calculation that gives the right figure.
#   now:                                  # keys and figures, in the form of the stored file
#     value base_shear[Y+]: [kN, 940.8]
#     clause notice-1318/1.2.i: [pass, 0.4]
#   follow: ["row sliding[*]"]            # optional: their numbers may move, never a verdict or unit

- example: examples-115ae97/candidates
  why: Its sliding rests on the buoyancy of a closed box, which was assumed, so the openings are asked for.
  now:
    cell 006 needs: year;foundation;friction;height;opening_ratio;unit_weight;base_shear_coefficient;seismic_safety

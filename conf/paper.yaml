# The study of Stadler et al., with guided beside the published methods. Copy it and change it:
#   bestmatch run --study mine.yaml
# An experiment that is left out is not run. docs/study.md explains each key.
scenarios: 2000
seed: 1

# Any setting of "bestmatch simulate", such as "transfer_rate: 0.2". The defaults are the paper's.
simulation:
  species: [3, 50]

# Best hits on exact distances, and the width that they get in the other experiments.
epsilons: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.25, 1.5, 2]
best_hit_epsilon: 0.5

noise:
  random: [0, 0.1, 0.25, 0.5, 0.75, 1]
  biased: [0.1, 0.2, 0.3, 0.4, 0.5]
  methods: [best-hit, nj-midpoint, root, closest, guided]

sequences:
  - kinds: &kinds
      nt200: {model: jc, length: 200, distance: jc}
      nt2000: {model: k80, length: 2000, distance: k80}
      aa500: {model: wag, length: 500, distance: blosum62}
    scales: [0.25, 0.5, 1, 2]
    indel_rates: [0, 0.02]
    methods: [best-hit, nj-midpoint, root, closest, mapping]
    unresolved: [tie, abstain, omit]
  # guided takes longer than all of the above together, so it runs at one scale.
  - kinds: *kinds
    scales: 1
    indel_rates: 0
    methods: guided

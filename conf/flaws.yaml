# How the methods bear flawed data:
#   bestmatch run --study conf/flaws.yaml
scenarios: 200
seed: 2027
sequences:
  kinds:
    sound: &proteins {model: wag, length: 300, gamma: 1}
    wrong-branch: {<<: *proteins, wrong_branches: 1}
    missing: {<<: *proteins, missing: 0.3}
    fragments: {<<: *proteins, fragments: 0.2}
  methods: [best-hit, nj-midpoint, root, closest, guided]

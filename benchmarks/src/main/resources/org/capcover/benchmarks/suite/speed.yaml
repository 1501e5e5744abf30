# Our solvers beside the general ones. Run it with one job, so that the times are undisturbed.
name: speed
timeLimit: 60
seeds: [1]
instances:
  - {generate: clustered, points: [500, 2000, 10000]}
  - {generate: roomy, points: 2000}
  - {generate: scattered, points: [300, 1000, 5000]}
  - {generate: disks, points: [200, 1000]}
  - {generate: graph, points: [300, 2000]}
solvers:
  - scip
  - highs
  - exact
  - {name: search, timeLimit: 10}

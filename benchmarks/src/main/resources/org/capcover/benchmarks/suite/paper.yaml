# The paper's algorithms, measured. Each block is one experiment; runs that two share are done once.
name: paper
timeLimit: 15
seeds: 1..10
matchExpansion: [exact, greedy]

# What a sweep over an instance's parameters runs.
solvers:
  - exact
  - greedy
  - {name: [round-metric, round-euclidean, round-soft], audit: true}

instances:
  # Guarantees and quality: every random family through every baseline and rounding. An LP optimum
  # skips most of the algorithm, so a spread solution is rounded too.
  - generate: [random-metric, graph, clustered, roomy, scattered, disks]
    points: 150
    solvers:
      - name: [exact, scip, highs, greedy]
      - {name: search, iterations: 20000}
      - name: [round-metric, round-uniform, round-euclidean, round-equal-radii, round-soft]
        fractional: [auto, spread]
        polish: [false, true]
        audit: true

  # Equal capacities with radii that differ, the case of Appendix B.1.
  - generate: [random-metric, clustered]
    points: 150
    capacity: 12
    solvers:
      - name: [exact, greedy]
      - name: [round-metric, round-uniform]
        fractional: [auto, spread]
        audit: true

  # What epsilon costs, and alpha.
  - generate: [scattered, disks]
    points: 150
    solvers:
      - name: [round-euclidean, round-equal-radii]
        epsilon: [0.1, 0.25, 0.5, 1, 2]
        audit: true
      - {name: round-metric, alpha: [0.05, 0.1, 0.2, 0.375], audit: true}

  # Dimension, tightness of the capacities, and spread of the radii.
  - {generate: scattered, points: 120, dimension: [1, 2, 3, 4, 5]}
  - {generate: clustered, points: 120, tightness: [0.5, 1, 2, 3]}
  - {generate: scattered, points: 120, spread: [1, 2, 4, 8]}

  # Size. Without the audit, so that the times are the algorithms' own.
  - generate: clustered
    points: [50, 100, 200, 400, 800, 1600]
    matchExpansion: [greedy]
    solvers: [exact, greedy, round-metric, round-euclidean, round-soft]

  # Hardness: the predicted optimum against the measured one, up to and past the claimed expansion.
  - generate: 3dm
    points: 9
    balls: [4, 6]
    planted: [true, false]
    expansion: 2
    solvers: &reductions
      - {name: exact, expansion: [1, 1.5, 2, 3]}
      - name: [greedy, round-metric, round-uniform, round-soft]
    matchExpansion: []
  - {generate: set-cover, points: 30, balls: 15, solvers: *reductions, matchExpansion: []}
  - {generate: weighted-set-cover, points: 4, balls: 4, solvers: *reductions, matchExpansion: []}
